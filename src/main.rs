/// A job starts by taking several arrays the size of the graph. The system's allocator maps fresh pages for each,
/// and their faults cost a short job more than its second thread gains. This one reuses memory.
/// It serves SQLite and zstd too, so that the memory budget can have what they have freed given back.
#[global_allocator]
static ALLOCATOR: rustfs_mimalloc::MiMalloc = rustfs_mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    counterseed::main()
}
