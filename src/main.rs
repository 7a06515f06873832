/// A job starts by taking several arrays the size of the graph. The system's allocator maps fresh pages for each, which
/// makes a short job on a large graph up to a sixth slower. This one reuses memory.
/// It serves SQLite and zstd too, so that the memory budget can have what they have freed given back.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    counterseed::main()
}
