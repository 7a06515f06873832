use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};

use tempfile::NamedTempFile;

use super::Client;

pub fn program() -> Command {
    Command::new(env!("CARGO_BIN_EXE_counterseed"))
}

/// Runs a command that must succeed, and returns what it printed.
#[track_caller]
pub fn output_of(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// Runs a command that must fail without a panic, and say this.
#[track_caller]
pub fn assert_fails(command: &mut Command, mention: &str) {
    let output = command.output().unwrap();
    let complaint = String::from_utf8_lossy(&output.stderr);
    assert!(matches!(output.status.code(), Some(1 | 2)) && complaint.contains(mention), "{command:?}: {complaint}");
}

/// A running server. It is killed when this is dropped.
pub struct Process {
    child: Child,
    log: NamedTempFile,
    pub client: Client,
}

impl Process {
    pub fn serve(data_dir: &Path, flags: &[&str]) -> Self {
        Self::launch(program(), data_dir, flags)
    }

    /// Under a shell's `ulimit`, such as `-d 500000`.
    pub fn serve_within(limit: &str, data_dir: &Path, flags: &[&str]) -> Self {
        let mut shell = Command::new("bash");
        shell.args([
            "-c",
            &format!("trap '' XFSZ; ulimit {limit}; exec \"$0\" \"$@\""),
            env!("CARGO_BIN_EXE_counterseed"),
        ]);
        Self::launch(shell, data_dir, flags)
    }

    pub fn launch(mut command: Command, data_dir: &Path, flags: &[&str]) -> Self {
        let log = NamedTempFile::new().unwrap();
        command.args(["serve", "--listen", "127.0.0.1:0", "--data-dir"]).arg(data_dir).args(flags);
        let mut child = command.stdout(Stdio::piped()).stderr(log.reopen().unwrap()).spawn().unwrap();
        let mut greeting = String::new();
        BufReader::new(child.stdout.take().unwrap()).read_line(&mut greeting).unwrap();
        let url = greeting.split(' ').find(|word| word.starts_with("http://")).unwrap_or_default();
        let process = Self { child, log, client: Client::new(url) };
        assert!(!url.is_empty(), "the server did not start: {}", process.log());
        process
    }

    pub fn log(&self) -> String {
        std::fs::read_to_string(self.log.path()).unwrap()
    }

    pub fn kill(&mut self) {
        self.child.kill().unwrap();
        self.child.wait().unwrap();
    }

    pub fn signal(&self, name: &str) {
        output_of(Command::new("bash").args(["-c", &format!("kill -{name} {}", self.child.id())]));
    }

    /// Lets everything else on the machine go before the engine's threads, for a job that only fills time. Linux only.
    pub fn compute_last(&self) {
        for entry in std::fs::read_dir(format!("/proc/{}/task", self.child.id())).unwrap() {
            let thread = entry.unwrap();
            if std::fs::read_to_string(thread.path().join("comm")).is_ok_and(|name| name.starts_with("engine-")) {
                output_of(Command::new("renice").args(["19", "-p"]).arg(thread.file_name()));
            }
        }
    }

    pub fn exit_status(&mut self) -> ExitStatus {
        super::eventually("the process exits", || self.child.try_wait().unwrap().is_some());
        self.child.wait().unwrap()
    }

    /// `VmRSS` for the memory in use, `VmHWM` for its peak, or `RssFile` for the code in it, in MB. Linux only.
    pub fn megabytes(&self, measure: &str) -> f64 {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.child.id())).unwrap();
        let line = status.lines().find(|line| line.starts_with(measure)).unwrap();
        line.split_whitespace().nth(1).unwrap().parse::<f64>().unwrap() * 1024.0 / 1e6
    }
}

impl std::ops::Deref for Process {
    type Target = Client;

    fn deref(&self) -> &Client {
        &self.client
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.kill();
        if std::thread::panicking() {
            let log = self.log();
            log.lines().rev().take(15).collect::<Vec<_>>().into_iter().rev().for_each(|line| eprintln!("{line}"));
        }
    }
}
