//go:build js && wasm

// Command worker is the solver inside a web worker. See web/worker.js for the other side.
package main

import (
	"syscall/js"

	"flis/internal/worker"
)

func main() {
	scope := js.Global()
	worker.Serve(scope.Get("job").String(), func(message string) { scope.Call("postMessage", message) })
}
