fn main() -> std::process::ExitCode {
    rexmit::main()
}
