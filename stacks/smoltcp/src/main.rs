mod adapter;

fn main() -> std::io::Result<()> {
    rexmit_adapter::serve::<adapter::Smoltcp>()
}
