package board

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"

	"flis/internal/limits"
)

// Links name random boards by their seed, so the same seed must give the same graph for ever.
// Only PCG's raw output is used, which its definition fixes, and only integer arithmetic on it.

// seeded reads "N", then extra fields, then an optional seed.
func seeded(parameters string, extra int) (order int, fields []string, seed uint64, err error) {
	fields = strings.Split(parameters, ",")
	if len(fields) == extra+1 {
		fields = append(fields, "1")
	}
	if len(fields) != extra+2 {
		return 0, nil, 0, errMalformed
	}
	if seed, err = strconv.ParseUint(strings.TrimSpace(fields[extra+1]), 10, 64); err != nil {
		return 0, nil, 0, errMalformed
	}
	if order, err = wholeNumber(fields[0], 0); err != nil {
		return 0, nil, 0, err
	}
	return order, fields[1 : extra+1], seed, limits.Check(float64(order), 0)
}

// randomTree hangs each vertex from a uniformly chosen earlier one.
func randomTree(parameters string) (*Board, error) {
	n, _, seed, err := seeded(parameters, 0)
	if err != nil {
		return nil, err
	}
	random := rand.NewPCG(seed, 0)
	var edges edgeList
	for v := 1; v < n; v++ {
		edges.add(int(random.Uint64()%uint64(v)), v)
	}
	return unaided(fmt.Sprintf("Random tree of %d", n), edges.graph(n)), nil
}

// randomGraph is G(n, p).
func randomGraph(parameters string) (*Board, error) {
	n, fields, seed, err := seeded(parameters, 1)
	if err != nil {
		return nil, err
	}
	p, err := strconv.ParseFloat(strings.TrimSpace(fields[0]), 64)
	if err != nil {
		return nil, errMalformed
	}
	if isProbability := p >= 0 && p <= 1; !isProbability {
		return nil, errors.New("the probability must be between 0 and 1")
	}
	if err := limits.Check(float64(n), p*float64(n)*float64(n-1)/2); err != nil {
		return nil, err
	}
	gaps := newGaps(p, rand.NewPCG(seed, 0))
	var edges edgeList
	u := gaps.next()
	for v := 1; v < n; v++ {
		for ; u < v; u += 1 + gaps.next() {
			edges.add(u, v)
		}
		u -= v
	}
	if err := limits.Check(float64(n), float64(len(edges))); err != nil {
		return nil, err
	}
	return unaided(fmt.Sprintf("Random graph G(%d, %g)", n, p), edges.graph(n)), nil
}
