//! What Linux says of this process's memory, and of how much it may have.

use std::fs::read_to_string;
use std::path::Path;

/// Where the system does not say, the budget never binds.
pub const UNLIMITED: u64 = 1 << 50;

pub struct Resident {
    pub all: u64,
    /// Without the pages of files, such as the program's code.
    pub data: u64,
}

pub fn resident() -> Option<Resident> {
    let status = read_to_string("/proc/self/status").ok()?;
    let all = kilobytes(&status, "VmRSS:")?;
    Some(Resident { all, data: kilobytes(&status, "RssAnon:").unwrap_or(all) })
}

/// 95% of the cgroup's limit or the machine's memory. The kernel's own buffers for us count toward those.
pub fn usual_budget() -> u64 {
    available(&|path| read_to_string(path).ok()).map_or(UNLIMITED, |bytes| bytes / 20 * 19)
}

fn available(read: &dyn Fn(&Path) -> Option<String>) -> Option<u64> {
    let mut least = read("/proc/meminfo".as_ref()).and_then(|info| kilobytes(&info, "MemTotal:"));
    for line in read("/proc/self/cgroup".as_ref()).unwrap_or_default().lines() {
        let (mount, files, group): (_, &[_], _) = match line.splitn(3, ':').collect::<Vec<_>>()[..] {
            [_, "", group] => ("/sys/fs/cgroup", &["memory.max", "memory.high"], group),
            [_, names, group] if names.split(',').any(|name| name == "memory") => {
                ("/sys/fs/cgroup/memory", &["memory.limit_in_bytes"], group)
            }
            _ => continue,
        };
        // Every group above binds too. In a container the mount is often the group itself, so that only it is there.
        for folder in Path::new(group.trim_start_matches('/')).ancestors() {
            let limit = |file| read(&Path::new(mount).join(folder).join(file))?.trim().parse().ok();
            // There, the first version tells of the groups above only in its statistics.
            let statistics = read(&Path::new(mount).join(folder).join("memory.stat")).unwrap_or_default();
            let above =
                statistics.lines().find_map(|line| line.strip_prefix("hierarchical_memory_limit ")?.parse().ok());
            least = files.iter().filter_map(limit).chain(above).chain(least).min();
        }
    }
    least
}

/// In bytes.
fn kilobytes(text: &str, name: &str) -> Option<u64> {
    let value = text.lines().find_map(|line| line.strip_prefix(name))?;
    Some(value.split_whitespace().next()?.parse::<u64>().ok()? << 10)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tightest_limit_above_the_process_counts() {
        let with = |groups: &str, files: &[(&str, &str)]| {
            available(&|path| match path.to_str()? {
                "/proc/meminfo" => Some("MemTotal:     8 kB\nMemFree: 1 kB\n".into()),
                "/proc/self/cgroup" => Some(groups.into()),
                path => files
                    .iter()
                    .find(|file| Some(file.0) == path.strip_prefix("/sys/fs/cgroup/"))
                    .map(|file| file.1.into()),
            })
        };
        assert_eq!(with("0::/\n", &[("memory.max", "max\n")]), Some(8192));
        assert_eq!(with("0::/\n", &[("memory.max", "2000\n"), ("memory.high", "max\n")]), Some(2000));
        assert_eq!(with("0::/pod/app\n", &[("pod/app/memory.max", "max\n"), ("pod/memory.max", "3000\n")]), Some(3000));
        let first_version = "5:cpu,cpuacct:/other\n4:memory:/docker/abc\n0::/\n";
        assert_eq!(with(first_version, &[("memory/memory.limit_in_bytes", "1000\n")]), Some(1000));
        let statistics = "cache 0\nhierarchical_memory_limit 4000\nhierarchical_memsw_limit 10\n";
        assert_eq!(with(first_version, &[("memory/memory.stat", statistics)]), Some(4000));
        assert_eq!(
            with(first_version, &[("memory/docker/abc/memory.limit_in_bytes", "9223372036854771712\n")]),
            Some(8192)
        );
    }
}
