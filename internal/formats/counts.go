package formats

import (
	"slices"
	"strconv"

	"flis/internal/limits"
)

// startsWithCounts reports whether a row could be "n", "n m", or Matrix Market's "n n m".
func startsWithCounts(r *row) bool {
	return every(r.fields, isWhole) && r.attributes == "" && !r.joined && (len(r.fields) < 3 || len(r.fields) == 3 && r.fields[0] == r.fields[1])
}

// census describes the rows below a line that may hold counts.
type census struct {
	rows              int
	numbered          bool // every end is a whole number
	lowest, highest   int
	narrowest         int
	hasOrder, hasSize bool // the counts are also vertices
	joined            bool // and an edge joins them
	// words holds the ends that are not numbers.
	words map[string]bool
}

func takeCensus(body table, order, size int) census {
	c := census{numbered: true, lowest: 1 << 30, narrowest: 1 << 30, words: map[string]bool{}}
	for r := range body.rows {
		c.rows, c.narrowest = c.rows+1, min(c.narrowest, len(r.fields))
		hasOrder, hasSize := false, false
		for _, end := range r.fields[:min(2, len(r.fields))] {
			v, ok := whole(end)
			c.numbered = c.numbered && ok && (end[0] != '0' || len(end) == 1)
			if !ok && len(c.words) <= limits.Vertices {
				c.words[end] = true
			}
			c.lowest, c.highest = min(c.lowest, v), max(c.highest, v)
			hasOrder, hasSize = hasOrder || v == order, hasSize || v == size
		}
		c.hasOrder, c.hasSize, c.joined = c.hasOrder || hasOrder, c.hasSize || hasSize, c.joined || hasOrder && hasSize
	}
	return c
}

// first is the number of the first vertex.
func (c census) first() int { return min(c.lowest, 1) }

func (c census) fits(order int) bool { return c.numbered && c.highest < order+c.first() }

// skipCounts takes a first line that gives the numbers of vertices and edges, and adds that many vertices.
func skipCounts(t table, b *builder) (body table, taken bool) {
	lead := t.lead()
	first := lead[0]
	if !startsWithCounts(first) {
		return t, false
	}
	counts, body := first.fields, t.skip(1)
	if len(counts) == 1 && len(lead) > 2 && len(lead[1].fields) == 1 && isWhole(lead[1].fields[0]) && len(lead[2].fields) > 1 {
		counts, body = slices.Concat(counts, lead[1].fields), t.skip(2)
	}
	order, size := t.count(counts[0]), t.count(counts[len(counts)-1])
	c := takeCensus(body, order, size)
	t.at = first.at
	if len(counts) == 1 {
		taken = isLoneCount(t, c, order)
	} else {
		taken = areCounts(t, c, order, size, lead)
	}
	if taken && c.fits(order) {
		b.addNumbered(order, c.first())
	} else if taken && len(counts) > 1 {
		t.noteCount("dropped %s that the counts promise and no edge names", order-len(c.words), "vertex")
	}
	if taken || t.named == asHeadedEdges {
		return body, true
	}
	return t, false
}

func isLoneCount(t table, c census, count int) bool {
	if t.named == asEdges || c.narrowest < 2 || c.rows == 0 {
		return false
	}
	switch {
	case c.fits(count):
		t.assumef(asEdges, "took the %d on line %d for the number of vertices", count, t.line())
	case count == c.rows || !c.numbered:
		t.assumef(asEdges, "took the %d on line %d for a count, and not for a vertex", count, t.line())
	default:
		return false
	}
	return true
}

func areCounts(t table, c census, order, size int, lead []*row) bool {
	line := t.quotedLine()
	agrees := size == c.rows || 2*size == c.rows && size > order
	plausible := c.fits(order) || len(c.words) > 0 && len(c.words) <= order && size == c.rows && c.highest == 0
	// An edge would be as wide as the other rows.
	narrow := c.rows > 0 && c.narrowest > len(lead[0].fields) || len(lead[0].fields) != 2 && c.narrowest == 2
	switch {
	case c.rows == 0 && t.named != asHeadedEdges:
		if size == 0 && order > 1 && t.named == "" {
			t.askf(edgeOrHeader, "%s may be an edge, or the counts of a graph without edges", line)
		}
		return false
	case t.named == asEdges:
		if agrees && plausible {
			t.assumef(asHeadedEdges, "took %s on line %d for an edge, though it fits as the numbers of vertices and edges", line, t.line())
		}
		return false
	case !agrees && t.named == "" && c.numbered && plausible && (narrow || c.rows > 2 && size > order+1):
		t.askf(edgeOrHeader, "%s may be an edge or the numbers of vertices and edges, but %s follow", line, counted(c.rows, "row"))
	case agrees && !plausible && t.named == "" && (narrow || c.rows > 2 && !c.hasSize && size > c.highest+1):
		t.askf(edgeOrHeader, "%s may be an edge or the numbers of vertices and edges, but the vertices run from %d to %d", line, c.lowest, c.highest)
	case t.named == "" && !agrees && isSeriesOfCounts(t):
		t.askf([]string{asEdges}, "these may be several graphs, each below its numbers of vertices and edges; put each in a file of its own")
	case t.named == asHeadedEdges:
		return plausible
	case !agrees || !plausible:
		return false
	case !narrow && !c.joined && order != size && c.numbered && (size == 1 || lead[1].fields[0] == strconv.Itoa(size)):
		t.askf(edgeOrHeader, "%s may be the numbers of vertices and edges, or the first edge", line)
	}
	t.assumef(asEdges, "took %s on line %d for the numbers of vertices and edges", line, t.line())
	return true
}

// isSeriesOfCounts reports whether the whole table divides into lines "n m", each with its m edges below it.
func isSeriesOfCounts(t table) bool {
	at, order, left, graphs := t.at, 0, 0, 0
	fits := t.all(func(r *row) bool {
		first, isFirst := whole(r.field(0))
		second, isSecond := whole(r.field(1))
		if left > 0 {
			left--
			return isFirst && isSecond && max(first, second) <= order
		}
		order, left, graphs = first, second, graphs+1
		return isFirst && isSecond && len(r.fields) == 2 && second > 0
	})
	t.at = at
	return fits && left == 0 && graphs > 1
}
