package formats

import (
	"errors"
	"fmt"
	"math/bits"
	"strings"
)

// sixBits reads the bits of a text that spells six a character, from '?' to '~'.
type sixBits struct {
	text string
	used int
}

func (s *sixBits) left() int { return 6*len(s.text) - s.used }

func (s *sixBits) take(count int) (n int64) {
	for range count {
		n = n<<1 | int64((s.text[s.used/6]-'?')>>(5-s.used%6)&1)
		s.used++
	}
	return n
}

// parseSparse6 reads what follows the colon: the order as in graph6, then steps of one bit and one vertex.
// The bit advances the current vertex. A larger vertex then becomes the current one, and any other is joined to it.
func parseSparse6(code string) (g *Graph, err error) {
	for i, c := range code {
		if c < '?' || c > '~' {
			return nil, fmt.Errorf("cannot read the sparse6: character %d is %q, and only ? to ~ may occur", i+2, c)
		}
	}
	var fault *Error
	if errors.As(try(func() { g = decodeSparse6(code) }), &fault) {
		return nil, errors.New("cannot read the sparse6: " + fault.Cause)
	}
	return g, nil
}

func decodeSparse6(code string) *Graph {
	b := newBuilder(&source{})
	input, orderBits := sixBits{text: code}, 6
	if strings.HasPrefix(code, "~~") {
		input.used, orderBits = 12, 36
	} else if strings.HasPrefix(code, "~") {
		input.used, orderBits = 6, 18
	}
	if input.left() < orderBits {
		b.failf("it ends inside the number of vertices")
	}
	order := int(min(input.take(orderBits), 1<<30))
	b.addNumbered(order, 0)
	width := bits.Len(uint(max(order-1, 0)))
	// Padding stays within one character. A longer remainder means that the line was cut or joined to another.
	const padding = 6
	for current := 0; input.left() > 0; {
		rest := input.left()
		vertex := order
		if rest > width {
			current += int(input.take(1))
			vertex = int(input.take(width))
		}
		switch {
		case vertex < order && vertex > current:
			current = vertex
		case vertex < order && current < order:
			b.edge(vertex, current, false)
		case rest >= padding:
			b.failf("its end is neither an edge among %s nor padding", counted(order, "vertex"))
		default:
			input.used += input.left()
		}
	}
	return b.result(asGraph6, "sparse6")
}
