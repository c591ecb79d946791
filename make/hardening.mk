# The committed records, and the checks that are too slow or need too much for `make test`.

.PHONY: records memcheck

records: setup-test stage ## Add new names to the ABI record, and rewrite the digest of results
	LASTBIT_PREFIX="$(STAGE)" LASTBIT_RECORD=1 $(CARGO) test -p ctests --test abi --test exports -- the_interface all_paths

memcheck: setup-test stage ## Run the programs of ctests/programs under valgrind
	LASTBIT_PREFIX="$(STAGE)" LASTBIT_VALGRIND=1 $(CARGO) test -p ctests --lib programs
