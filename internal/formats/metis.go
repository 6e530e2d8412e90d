package formats

import (
	"strings"

	"flis/internal/limits"
)

// metis is a line "n m", then one line of neighbours a vertex, which is blank for a vertex without any.
type metis struct {
	*builder
	size int
	// skipped counts the numbers before the neighbours: a vertex's size and weights.
	skipped  int
	weighted bool
	filled   int
	// onlyPairs stays true while every line could also be an edge.
	onlyPairs bool
}

func readMETIS(src *source) { parseMETIS(src).close() }

// tryMETIS reads the text if it is METIS without a flaw, which no other format is by accident.
func tryMETIS(src *source) bool {
	var m *metis
	if try(func() { m = parseMETIS(src) }) != nil || m.size == 0 || m.onlyPairs && m.size == 3 { // a triangle is the same either way
		return false
	}
	if m.onlyPairs {
		src.at = 0
		src.askf([]string{asMETIS, asHeadedEdges}, "the pairs below the counts may be edges, or each vertex's two neighbours")
	}
	m.close()
	return true
}

func parseMETIS(src *source) *metis {
	var m *metis
	headerAt := 0
	for line := range src.lines() {
		switch {
		case line != "" && isBlankOrComment(line):
		case line == "" && (m == nil || m.filled == len(m.names)):
		case m == nil:
			m, headerAt = openMETIS(src, appendWords(nil, line)), src.at
		default:
			m.readLine(line)
		}
	}
	if m == nil {
		check(ErrNoGraph)
	}
	if src.at = headerAt; !m.isSymmetric() || len(m.ways) != m.size {
		src.failf("it promises %s, each listed once from both ends, and %d are", counted(m.size, "edge"), m.mutual)
	}
	return m
}

func openMETIS(src *source, words []string) *metis {
	if len(words) < 2 || len(words) > 4 {
		src.failf("METIS starts with the numbers of vertices and edges")
	}
	m := &metis{builder: newBuilder(src), size: src.count(words[1]), onlyPairs: true}
	m.require(limits.Check(0, float64(m.size)))
	m.addNumbered(m.count(words[0]), 1)
	if len(words) > 2 {
		// Three digits tell whether there are vertex sizes, vertex weights and edge weights.
		if len(words[2]) > 3 || strings.Trim(words[2], "01") != "" {
			m.failf("%s is no METIS format code", quote(words[2]))
		}
		code, weights := m.count(words[2]), 1
		if len(words) > 3 {
			weights = m.count(words[3])
		}
		m.skipped, m.weighted = code/100+code/10%10*weights, code%10 == 1
	}
	return m
}

func (m *metis) readLine(line string) {
	if m.filled == len(m.names) {
		m.failf("there are more lines than the %s", counted(m.filled, "vertex"))
	}
	words := 0
	for word := range strings.FieldsSeq(line) {
		if place := words - m.skipped; place >= 0 && (!m.weighted || place%2 == 0) {
			m.neighbor(m.filled, m.numbered(word))
		}
		words++
	}
	m.filled, m.onlyPairs = m.filled+1, m.onlyPairs && words == 2 && m.size == len(m.names)
}

func (m *metis) close() {
	if m.weighted {
		m.weights = m.size
	}
	if m.skipped > 0 {
		m.noteCount("dropped %s", len(m.names), "vertex weight")
	}
	m.finish(asMETIS, "METIS")
}
