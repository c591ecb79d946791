# The API reference. It is made from the committed headers, so it needs no build of the library.

.PHONY: docs

docs: ## Write the API reference and the manual to build/docs/index.html
	@tools/setup.sh docs
	@PYTHONPATH=tools $(PYTHON) -m reference
