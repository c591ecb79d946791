# The committed records, and the checks that are too slow or need too much for `make test`.

AARCH64 := $(CURDIR)/build/aarch64

.PHONY: records memcheck test-aarch64

records: setup-test stage ## Add new names to the ABI record, and rewrite the digest of results
	LASTBIT_PREFIX="$(STAGE)" LASTBIT_RECORD=1 $(CARGO) test -p ctests --test abi --test exports -- the_interface all_paths

memcheck: setup-test stage ## Run the programs of ctests/programs under valgrind
	LASTBIT_PREFIX="$(STAGE)" LASTBIT_VALGRIND=1 $(CARGO) test -p ctests --lib programs

test-aarch64: ## Cross-build for AArch64, and compare every function's bits under qemu
	@tools/setup.sh cross
	$(CMAKE) -S . -B $(AARCH64)/cmake --log-level=WARNING -DCMAKE_SYSTEM_NAME=Linux -DCMAKE_SYSTEM_PROCESSOR=aarch64 \
		-DCMAKE_C_COMPILER=aarch64-linux-gnu-gcc -DCMAKE_CXX_COMPILER=aarch64-linux-gnu-g++ -DCMAKE_Fortran_COMPILER= \
		-DLASTBIT_CARGO="$$(tools/cross_rust.sh aarch64-unknown-linux-gnu)" -DLASTBIT_CARGO_TARGET=aarch64-unknown-linux-gnu -DLASTBIT_MPFR=OFF -DLASTBIT_WERROR=ON
	RUSTFLAGS=-Dwarnings $(CMAKE) --build $(AARCH64)/cmake --parallel "$$(nproc)"
	$(CMAKE) --install $(AARCH64)/cmake --prefix $(AARCH64)/prefix >/dev/null
	LASTBIT_AARCH64_PREFIX=$(AARCH64)/prefix $(CARGO) test -p ctests --test exports -- --ignored aarch64
