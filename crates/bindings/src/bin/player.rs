//! The module behind the first picture: the library's exports and nothing more.

fn main() {
    bindings::start();
}
