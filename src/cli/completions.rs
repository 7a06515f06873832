//! `counterseed completions`.

use clap::{Args, Command};
use clap_complete::Shell;

use super::terminal;

#[derive(Args)]
#[command(after_help = "For bash, put this in ~/.bashrc:\n  source <(counterseed completions bash)")]
pub struct Completions {
    /// The shell to write the script for
    shell: Shell,
}

impl Completions {
    pub fn run(self, mut program: Command) -> anyhow::Result<()> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut program, "counterseed", &mut script);
        terminal::print(&String::from_utf8(script)?)
    }
}
