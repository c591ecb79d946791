# WebAssembly, run by Node.js.

WASM := wasm32-unknown-unknown

.PHONY: test-wasm

# The threads are compiled in, to show that a request for them is refused with a status.
test-wasm: stage ## Build for WebAssembly, and compare the exports' bits with the native library's
	@tools/setup.sh test-wasm
	cargo=$$(tools/cross_rust.sh $(WASM)) && RUSTFLAGS=-Dwarnings "$$cargo" build --release --lib --locked \
		--no-default-features --features threads --target $(WASM) --target-dir build/wasm
	node ctests/wasm/compare.mjs build/wasm/$(WASM)/release/lastbit.wasm "$(STAGE)" build/wasm
