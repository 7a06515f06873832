fn main() -> std::process::ExitCode {
    counterseed::main()
}
