//go:build js && wasm

// Command wasm is the page's program. See web/js/main.js for the other side.
package main

import (
	"syscall/js"

	"flis/internal/page"
)

func main() {
	page.Run(js.Global().Get("flisHost"))
}
