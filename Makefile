PORT ?= 8080
GOLANGCI_LINT_VERSION := v2.15.0
GOLANGCI_LINT := build/golangci-lint-$(GOLANGCI_LINT_VERSION)/golangci-lint
NODE_MODULES := node_modules/.package-lock.json

# Packages that import ebiten then build and test without a display or C headers.
export CGO_ENABLED := 0

.PHONY: run dist flis test test-go test-race test-wasm test-browser browser lint bench screenshots puzzles clean

run: ## Build the page and serve it on loopback
	go run ./cmd/site -serve $(PORT)

dist: ## Write dist/site/ and dist/flis.html
	go run ./cmd/site

flis: ## Build the command line as ./flis
	go build -o flis ./cmd/flis

test: test-go test-race test-wasm test-browser ## Run every test

test-go:
	go test ./...

test-race:
	CGO_ENABLED=1 go test -race -short ./core/... ./internal/engine/... ./internal/solve ./internal/worker

# The generated puzzles must be the same in the browser as on the command line.
test-wasm: $(NODE_MODULES)
	GOOS=js GOARCH=wasm go test -exec "$$(go env GOROOT)/lib/wasm/go_js_wasm_exec" -run NeverChange ./internal/puzzle/setter ./internal/board

test-browser: browser
	node test/browser/run.js

browser: $(NODE_MODULES)
	node test/browser/ensure-chromium.js

lint: $(GOLANGCI_LINT) $(NODE_MODULES) ## Run gofmt, golangci-lint, ESLint and tsc
	@unformatted="$$(gofmt -l cmd core internal test)"; test -z "$$unformatted" || { echo "Run gofmt on: $$unformatted"; exit 1; }
	$(GOLANGCI_LINT) run ./...
	GOOS=js GOARCH=wasm $(GOLANGCI_LINT) run ./cmd/wasm ./cmd/worker ./internal/page
	npx eslint .
	npx tsc --checkJs

$(NODE_MODULES): package.json package-lock.json
	@command -v npm >/dev/null || { echo "The browser tests and linters need Node.js 20.19 or later, with npm: https://nodejs.org"; exit 1; }
	npm ci --no-audit --no-fund

$(GOLANGCI_LINT):
	GOBIN="$(CURDIR)/$(@D)" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_LINT_VERSION)

clean:
	rm -rf build dist flis node_modules

bench: flis browser ## Measure the solver against its targets: about half an hour
	go run ./test/bench -flis ./flis $(BENCH_FLAGS)
	node test/bench/browser.js ./flis

screenshots: dist browser ## Retake the pictures in docs/images
	node test/browser/screenshots.js

puzzles: ## Prove and measure the campaign again
	go run ./internal/puzzle/regenerate internal/puzzle/pars.tsv docs/campaign.md
