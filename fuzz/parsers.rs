#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| josephus_explorer::fuzz::check(text));
