# The first release's own test programs, on today's libraries. This needs the git history.
# `make test` has small tests of the same promise, in ctests/tests/released.rs.

RELEASED := build/released

.PHONY: test-released test-released-small test-released-binaries test-released-sources

test-released: ## Run the first release's programs on today's libraries, as binaries and from source
	@$(MAKE) -j1 test-released-small test-released-binaries test-released-sources

# Its libraries are mostly just linked against, so they are not optimised.
$(RELEASED)/installed: | setup-test
	@$(HAS_FIRST_RELEASE) || { echo "This needs a clone whose history has commit $(FIRST_RELEASE_COMMIT)" >&2; exit 1; }
	$(call unpack_first_release,$(RELEASED)/source)
	CARGO_PROFILE_RELEASE_OPT_LEVEL=0 $(MAKE) -C $(RELEASED)/source stage STAGE="$(CURDIR)/$(RELEASED)/prefix" \
		STAGE_OPTIONS='-DCMAKE_BUILD_TYPE=None -DLASTBIT_CARGO_TARGET_DIR="$(CURDIR)/$(RELEASED)/cargo"'
	@touch $@

# The small tests are true to the first release: they pass on it, and it writes their stored values.
test-released-small: $(RELEASED)/installed
	LASTBIT_PREFIX=$(RELEASED)/prefix $(CARGO) test -p ctests --test released
	$(CC) -std=c99 $(WARNINGS) -I$(RELEASED)/prefix/include ctests/released/write_stored.c \
		$(RELEASED)/prefix/lib/liblastbit.a -lm -lpthread -ldl -o $(RELEASED)/write_stored
	$(RELEASED)/write_stored >$(RELEASED)/stored.txt
	cmp $(RELEASED)/stored.txt ctests/released/stored.txt

test-released-binaries test-released-sources: test-released-%: $(RELEASED)/installed stage
	ctests/released/run_its_tests.sh $* "$(CURDIR)/$(RELEASED)" "$(STAGE)" $(CARGO)
