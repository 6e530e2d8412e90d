package graph

import (
	"errors"
	"fmt"
	"math/bits"
	"strings"

	"flis/internal/limits"
)

// graph6, Brendan McKay's format, spells six bits a character, from '?' (0) to '~' (63):
// first the order, then the upper triangle of the adjacency matrix, column by column.
const (
	graph6Header = ">>graph6<<"
	graph6Zero   = '?'
	graph6Escape = '~'
)

// ParseGraph6 reads one graph in graph6, with or without its header.
// It refuses graphs of more than 20,000 vertices or 1,000,000 edges.
func ParseGraph6(text string) (*Graph, error) {
	g, err := parseGraph6(strings.TrimPrefix(strings.TrimSpace(text), graph6Header))
	if err != nil {
		return nil, fmt.Errorf("cannot read the graph6: %w", err)
	}
	return g, nil
}

func parseGraph6(text string) (*Graph, error) {
	for i, c := range text {
		if c < graph6Zero || c > graph6Escape {
			return nil, fmt.Errorf("character %d is %q, and only ? to ~ may occur", i+1, c)
		}
	}
	order, matrix, err := splitGraph6(text)
	if err != nil {
		return nil, err
	}
	ones := 0
	for i := range len(matrix) {
		ones += bits.OnesCount8(matrix[i] - graph6Zero)
	}
	if err := limits.Check(float64(order), float64(ones)); err != nil {
		return nil, err
	}
	n := int(order)
	if want := graph6MatrixLength(n); len(matrix) != want {
		return nil, fmt.Errorf("a graph of %d vertices takes %d characters, not %d", n, len(text)-len(matrix)+want, len(text))
	}
	edges := make([][2]int, 0, ones)
	bit := 0
	for v := 1; v < n; v++ {
		for u := range v {
			if (matrix[bit/6]-graph6Zero)&(32>>(bit%6)) != 0 {
				edges = append(edges, [2]int{u, v})
			}
			bit++
		}
	}
	if len(edges) != ones {
		return nil, errors.New("the unused bits of its last character are not zero")
	}
	return build(n, edges), nil
}

func splitGraph6(text string) (order int64, matrix string, err error) {
	start, end := 0, 1
	switch {
	case text == "":
		return 0, "", errors.New("it is empty")
	case strings.HasPrefix(text, "~~"):
		start, end = 2, 8
	case text[0] == graph6Escape:
		start, end = 1, 4
	}
	if len(text) < end {
		return 0, "", errors.New("it ends inside the number of vertices")
	}
	for i := start; i < end; i++ {
		order = order<<6 | int64(text[i]-graph6Zero)
	}
	return order, text[end:], nil
}

func graph6MatrixLength(order int) int { return (order*(order-1)/2 + 5) / 6 }

// Graph6 returns the graph in graph6, which has no place for names.
func (g *Graph) Graph6() string {
	n := g.Order()
	prefix, digits := "", 1
	switch {
	case n >= 63<<12:
		prefix, digits = "~~", 6
	case n >= 63:
		prefix, digits = "~", 3
	}
	text := make([]byte, digits+graph6MatrixLength(n))
	for i := range digits {
		text[i] = byte(n >> (6 * (digits - 1 - i)) & 63)
	}
	for _, e := range g.Edges() {
		bit := e[1]*(e[1]-1)/2 + e[0]
		text[digits+bit/6] |= 32 >> (bit % 6)
	}
	for i := range text {
		text[i] += graph6Zero
	}
	return prefix + string(text)
}
