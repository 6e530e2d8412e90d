// Package limits bounds what input may ask for, so that a typo is refused before it fills the memory.
package limits

import "fmt"

// The largest graph that a board, link or file may describe.
const (
	Vertices = 20_000
	Edges    = 1_000_000
	Bytes    = 32 << 20
)

// Check refuses a graph past the limits. The counts are floats, which products of parameters cannot overflow.
func Check(vertices, edges float64) error {
	if vertices > Vertices {
		return fmt.Errorf("it has more than the limit of %d vertices", Vertices)
	}
	if edges > Edges {
		return fmt.Errorf("it has more than the limit of %d edges", Edges)
	}
	return nil
}
