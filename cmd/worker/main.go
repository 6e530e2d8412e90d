//go:build js && wasm

// Command worker is the solver inside a web worker. See web/js/worker.js for the other side.
package main

import (
	"syscall/js"

	"flis/internal/worker"
)

func main() {
	p := port{scope: js.Global(), polled: make(chan js.Value, 1)}
	p.deliver = js.FuncOf(func(_ js.Value, args []js.Value) any {
		p.polled <- args[0]
		return nil
	})
	worker.Serve(p.scope.Get("job").String(), p)
}

type port struct {
	scope   js.Value
	deliver js.Func
	polled  chan js.Value
}

func (p port) Post(message string) { p.scope.Call("postMessage", message) }

// Poll blocks, which is what lets the worker's event loop run and take in messages.
func (p port) Poll() ([]string, error) {
	p.scope.Call("poll", p.deliver)
	inbox := <-p.polled
	messages := make([]string, inbox.Length())
	for i := range messages {
		messages[i] = inbox.Index(i).String()
	}
	return messages, nil
}
