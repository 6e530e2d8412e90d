package formats

import (
	"slices"
	"strings"

	"flis/internal/limits"
)

// matrixMarketBanner returns the words after "%%MatrixMarket", which may stand below a title or comments.
func matrixMarketBanner(line string) (words []string, ok bool) {
	if !strings.HasPrefix(line, "%") || !hasPrefixFold(strings.TrimLeft(line, "% "), "matrixmarket") {
		return nil, false
	}
	return appendWords(nil, strings.ToLower(strings.TrimLeft(line, "% ")))[1:], true
}

func isMatrixMarket(text string) bool {
	return slices.ContainsFunc(firstOf(strings.Lines(text), 10), func(line string) bool {
		_, ok := matrixMarketBanner(strings.TrimSpace(line))
		return ok
	})
}

type matrixMarket struct {
	*builder
	// dense is true for the array layout, which lists values column by column without their places.
	dense            bool
	symmetry         string
	sizeAt           int
	promised, listed int
	row, column      int
	zeros            int
}

func readMatrixMarket(src *source) {
	m := &matrixMarket{builder: newBuilder(src), sizeAt: -1}
	var words []string
	for line := range src.lines() {
		if banner, ok := matrixMarketBanner(line); ok && m.symmetry == "" {
			m.readBanner(banner)
		}
		switch words = appendWords(words[:0], line); {
		case isBlankOrComment(line):
		case m.symmetry == "" && (isNumber(words[0]) || len(src.notes) > 3):
			m.failf("Matrix Market starts with a line such as “%%%%MatrixMarket matrix coordinate pattern symmetric”")
		case m.symmetry == "":
			m.noteTitle()
		case m.sizeAt < 0:
			m.readSize(words)
		default:
			m.readEntry(words)
		}
	}
	if m.sizeAt < 0 {
		m.failf("the size of the matrix is missing")
	}
	if m.listed != m.promised {
		m.at = m.sizeAt
		m.failf("it promises %s and lists %d", counted(m.promised, "entry"), m.listed)
	}
	if m.symmetry == "general" {
		m.arcs = m.oneWay()
	} else {
		m.repeats += m.mutual
	}
	m.noteCount("took %s of value 0 for no edge", m.zeros, "entry")
	m.finish(asMatrixMarket, "Matrix Market")
}

func (m *matrixMarket) readBanner(words []string) {
	if len(words) < 4 || words[0] != "matrix" || words[1] != "coordinate" && words[1] != "array" ||
		!slices.Contains([]string{"general", "symmetric", "skew-symmetric", "hermitian"}, words[3]) {
		m.failf("the banner must go on like “matrix coordinate pattern symmetric”")
	}
	m.dense, m.symmetry = words[1] == "array", words[3]
}

func (m *matrixMarket) readSize(words []string) {
	if len(words) < 2 || !m.dense && len(words) < 3 {
		m.failf("%s is not the size of a matrix", m.quotedLine())
	}
	order := m.count(words[0])
	if order != m.count(words[1]) {
		m.failf("the matrix is %s by %s, and an adjacency matrix is square", words[0], words[1])
	}
	m.sizeAt = m.at
	m.addNumbered(order, 1)
	if !m.dense {
		m.promised = m.count(words[2])
		m.require(limits.Check(0, float64(m.promised-order)/2))
		return
	}
	m.row = m.topRow(0)
	for column := range order {
		m.promised += order - m.topRow(column)
	}
}

// topRow is the first row of a column that the array layout stores.
func (m *matrixMarket) topRow(column int) int {
	switch m.symmetry {
	case "general":
		return 0
	case "skew-symmetric":
		return column + 1
	}
	return column
}

func (m *matrixMarket) readEntry(words []string) {
	if m.listed++; m.listed > m.promised {
		m.failf("there are more entries than the %d promised", m.promised)
	}
	row, column := m.row, m.column
	if !m.dense {
		if len(words) < 2 {
			m.failf("an entry needs a row and a column")
		}
		row, column, words = m.numbered(words[0]), m.numbered(words[1]), words[2:]
	} else if m.row++; m.row == len(m.names) {
		m.column++
		m.row = m.topRow(m.column)
	}
	zero, weighted := len(words) > 0, false
	for _, word := range words {
		x, ok := number(word)
		if !ok {
			m.failf("%s is not a number", quote(word))
		}
		zero, weighted = zero && x == 0, weighted || x != 0 && x != 1
	}
	if weighted {
		m.weights++
	}
	if !zero {
		m.neighbor(row, column)
	} else if !m.dense {
		m.zeros++
	}
}
