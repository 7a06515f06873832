//! What the system says of this process's memory, and of how much it may have.

use std::fs::read_to_string;

use sysinfo::{Pid, Process, ProcessRefreshKind, ProcessesToUpdate, System};

/// Where the system does not say, the budget never binds.
pub const UNLIMITED: u64 = 1 << 50;

pub struct Resident {
    pub all: u64,
    /// Without the pages of files, such as the program's code.
    pub data: u64,
}

/// Only Linux says.
pub fn resident() -> Option<Resident> {
    let status = read_to_string("/proc/self/status").ok()?;
    let all = kilobytes(&status, "VmRSS:")?;
    Some(Resident { all, data: kilobytes(&status, "RssAnon:").unwrap_or(all) })
}

/// 95% of the cgroup's limit or the machine's memory. The kernel's own buffers for us count toward those.
pub fn usual_budget() -> u64 {
    let pid = Pid::from_u32(std::process::id());
    let Ok(mut system) = System::new() else { return UNLIMITED };
    system.refresh_memory();
    system.refresh_processes_specifics(ProcessesToUpdate::Some(&[pid]), false, ProcessRefreshKind::nothing());
    // sysinfo tells nothing of a group that lacks the memory controller, although a container's limit still binds it.
    let cgroup = system.process(pid).and_then(Process::cgroup_limits).or_else(|| system.cgroup_limits());
    match cgroup.map_or(system.total_memory(), |limits| limits.total_memory) {
        0 => UNLIMITED,
        bytes => bytes / 20 * 19,
    }
}

/// In bytes.
fn kilobytes(text: &str, name: &str) -> Option<u64> {
    let value = text.lines().find_map(|line| line.strip_prefix(name))?;
    Some(value.split_whitespace().next()?.parse::<u64>().ok()? << 10)
}
