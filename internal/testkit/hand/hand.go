// Package hand works a table in tests, as a mouse would.
package hand

import (
	"reflect"
	"strings"
	"testing"

	"flis/internal/tabletop"
)

// Hand is a mouse over whichever table is shown.
type Hand struct {
	T     testing.TB
	Shown func() *tabletop.Table
}

// On returns a pointer over a vertex.
func (h Hand) On(name string) tabletop.Pointer {
	h.T.Helper()
	at, err := h.Shown().Locate(name)
	if err != nil {
		h.T.Fatal(err)
	}
	return tabletop.Pointer{At: at}
}

// Click clicks each vertex in turn.
func (h Hand) Click(names ...string) {
	for _, name := range names {
		h.Sweep(name, name)
	}
}

// Sweep drags from one vertex to another.
func (h Hand) Sweep(from, to string) {
	start, end := h.On(from), h.On(to)
	h.Shown().Press(start)
	h.Shown().Release(end)
}

// Chosen returns the names of the selection, with spaces between.
func (h Hand) Chosen() string { return strings.Join(h.Shown().State().Selected, " ") }

// Expect ends the test unless the two values are equal.
func (h Hand) Expect(got, want any) {
	h.T.Helper()
	if !reflect.DeepEqual(got, want) {
		h.T.Fatalf("got %v, want %v", got, want)
	}
}
