//! Flags and subcommands. This is where the other modules are wired together.

mod backtest;
mod clock;
mod common;
mod compare;
mod completions;
mod health;
mod hints;
mod local;
mod logging;
mod migrate;
mod plan;
mod processor;
mod progress;
mod queue;
mod rumour;
mod serve;
mod shift;
mod signals;
mod summary;
mod terminal;
#[cfg(test)]
mod tests;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::builder::BoolishValueParser;
use clap::{Arg, ArgAction, CommandFactory, FromArgMatches, Parser};
use counterseed_import::{DECODER_COMMAND, run_decoder};

/// Chooses the accounts that best block a rumour before a deadline. With no command, it serves.
#[derive(Parser)]
#[command(name = "counterseed", version)]
enum Command {
    /// Run the HTTP service and its console
    Serve(Box<serve::Serve>),
    /// Find a plan for a graph or a share log, with no server
    Recommend(Box<plan::Recommend>),
    /// Score a plan on a graph or a share log, with no server
    Evaluate(Box<plan::Evaluate>),
    /// List the posts, accounts or items of a share log that are most worth acting on
    Queue(Box<queue::Queue>),
    /// Run several algorithms over a grid of settings, and write CSV and charts
    Compare(Box<compare::Compare>),
    /// Learn from a share log's earlier items, and replay the later ones
    Backtest(Box<backtest::Backtest>),
    /// Copy a data directory into PostgreSQL and a graph store
    Migrate(migrate::Migrate),
    /// Exit with 0 if the service on this machine is ready
    Health(health::Health),
    /// Print the script that completes commands and flags in a shell
    Completions(completions::Completions),
}

/// Runs the program on this process's arguments and environment.
pub fn main() -> ExitCode {
    let mut arguments: Vec<OsString> = std::env::args_os().collect();
    if let [_, command, rows] = &arguments[..]
        && command == DECODER_COMMAND
    {
        return run_decoder(&rows.to_string_lossy());
    }
    let is_flag_of_serve =
        |first: &str| first.starts_with('-') && !matches!(first, "-h" | "--help" | "-V" | "--version");
    if arguments.get(1).is_none_or(|first| first.to_str().is_some_and(is_flag_of_serve)) {
        arguments.insert(arguments.len().min(1), "serve".into());
    }
    let mut program = program();
    let matches = program.try_get_matches_from_mut(arguments).unwrap_or_else(|error| error.exit());
    match run(Command::from_arg_matches(&matches).unwrap_or_else(|error| error.exit())) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            let command = matches.subcommand_name().and_then(|name| program.find_subcommand(name));
            terminal::report_error(&hints::message_of(&error, command.unwrap_or(&program)));
            ExitCode::FAILURE
        }
    }
}

fn program() -> clap::Command {
    Command::command().mut_subcommands(|command| command.mut_args(with_variable))
}

fn run(command: Command) -> anyhow::Result<()> {
    // The service drains first, and so listens for itself.
    if !matches!(command, Command::Serve(_)) {
        signals::end_on_signal_as_process_one()?;
    }
    match command {
        Command::Serve(command) => command.run(),
        Command::Recommend(command) => command.run(),
        Command::Evaluate(command) => command.run(),
        Command::Queue(command) => command.run(),
        Command::Compare(command) => command.run(),
        Command::Backtest(command) => command.run(),
        Command::Migrate(command) => command.run(),
        Command::Health(command) => command.run(),
        Command::Completions(command) => command.run(Command::command()),
    }
}

/// Gives `--some-flag` the variable `COUNTERSEED_SOME_FLAG`. Help never shows a value, which may be a secret.
fn with_variable(flag: Arg) -> Arg {
    let Some(name) = flag.get_long().map(|long| format!("COUNTERSEED_{}", long.to_uppercase().replace('-', "_")))
    else {
        return flag;
    };
    let flag = if matches!(flag.get_action(), ArgAction::SetTrue) {
        flag.value_parser(BoolishValueParser::new())
    } else {
        flag
    };
    flag.env(name).hide_env_values(true)
}
