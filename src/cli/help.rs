//! What `-h` shows for the commands that have too many flags for one screen, and completions for shells.

use clap::{Args, Command};
use clap_complete::Shell;

use super::terminal;

const RECOMMEND: &str = "\
Examples:
  counterseed recommend graph.csv --negative n1,n2 -k 5 --within 6h
  counterseed recommend log.csv --item story120 -k 3 --explain

Usage: counterseed recommend FILE [OPTIONS]    FILE is a graph or a share log

  --negative IDS         Who has shared the rumour, with commas
  --negative-file FILE   Or from a list, which may say when each did
  --item ID              Or from this item of the share log
  -k N                   The most accounts in the plan
  --target-saving 50%    Or as few as save this share
  --within TIME          The deadline, such as 6h; or --deadline STEPS
  --action ACTION        suspend, as on a share log; or counter, a correction
  --sensitivity          Say which picks hold if it is half or twice as catchy
  --explain              Say why each account is picked
  --report FILE          Also write one HTML page; --json prints JSON
  --dry-run              Only say how FILE is understood

--help has the rest: costs, values, delays, columns and limits.
";

const EVALUATE: &str = "\
Examples:
  counterseed evaluate graph.csv --negative n1,n2 --positive n4,n5 --within 6h
  counterseed evaluate graph.csv --negative n1,n2 --positive n4,n5 \\
      --deadline 3 --alternative other=n6,n7

Usage: counterseed evaluate FILE [OPTIONS]    FILE is a graph or a share log

  --negative IDS          Who has shared the rumour, with commas
  --negative-file FILE    Or from a list, which may say when each did
  --item ID               Or from this item of the share log
  --positive IDS          The plan; or --positive-file FILE
  --alternative NAME=IDS  Another plan to score on the same worlds
  --within TIME           The deadline, such as 6h; or --deadline STEPS
  --action ACTION         suspend, as on a share log; or counter, a correction
  --explain               Say what each account of the plan does
  --report FILE           Also write one HTML page; --json prints JSON
  --dry-run               Only say how FILE is understood

--help has the rest: values, delays, columns and limits.
";

/// `is_brief` is whether `-h` was given, since clap can replace only both kinds of help at once.
pub fn with_help(command: Command, is_brief: bool) -> Command {
    let brief = match command.get_name() {
        "recommend" => RECOMMEND,
        "evaluate" => EVALUATE,
        _ => return command,
    };
    let examples = brief.split("\n\n").next().unwrap_or_default();
    if is_brief { command.override_help(brief) } else { command.before_help(examples) }
}

#[derive(Args)]
#[command(after_help = "For bash, put this in ~/.bashrc:\n  source <(counterseed completions bash)")]
pub struct Completions {
    shell: Shell,
}

impl Completions {
    pub fn run(self, mut program: Command) -> anyhow::Result<()> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut program, "counterseed", &mut script);
        terminal::print(&String::from_utf8(script)?)
    }
}
