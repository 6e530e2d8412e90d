package formats

import (
	"slices"
	"strings"
	"unicode"
)

// columns says where the parts of an edge are in a row.
type columns struct {
	from, to int
	// header is nil for a table without one.
	header []string
	// stem is what a header such as "node1,node2" repeats. Vertices may be named in the same way.
	stem string
}

var (
	sourceWords = []string{"source", "src", "from", "origin", "parent", "sender", "tail", "start", "von", "quelle", "origen"}
	targetWords = []string{"target", "tgt", "dst", "dest", "destination", "to", "child", "receiver", "recipient", "head", "end", "nach", "ziel", "cible", "destino"}
	indexWords  = []string{"", "id", "index", "edge", "edgeid", "no", "nr", "row", "unnamed0"}
)

// bare reduces a column's name to its lower-case letters and digits.
func bare(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}

var fillers = strings.NewReplacer("node", "", "vertex", "", "name", "", "id", "")

// columnNamed prefers the words that come first, and finds "from" in "FromNodeId" too.
func columnNamed(header []string, words ...string) int {
	header = header[:min(len(header), 100)]
	for _, word := range words {
		for column, name := range header {
			if fillers.Replace(bare(name)) == word {
				return column
			}
		}
	}
	return -1
}

// knownColumns recognises a header by its words.
func knownColumns(header []string) (c columns, known bool) {
	c = columns{from: columnNamed(header, sourceWords...), to: columnNamed(header, targetWords...), header: header}
	named := c.from >= 0 && c.to >= 0
	if named && bare(header[c.from]) == "source" {
		return c, true
	}
	for first := range min(len(header)-1, 2) {
		if stem := sharedStem(header[first], header[first+1]); stem != "" && (first == 0 || slices.Contains(indexWords, bare(header[0]))) {
			return columns{first, first + 1, header, stem}, true
		}
	}
	// Further right, a start and an end are times.
	return c, named && (bare(header[c.from]) != "start" || c.from < 2)
}

func sharedStem(first, second string) string {
	for _, ends := range [][2]string{{"1", "2"}, {"A", "B"}, {"a", "b"}} {
		stem, found := strings.CutSuffix(first, ends[0])
		if found && second == stem+ends[1] && startsWithLetter(stem) && (ends[0] == "1" || len(stem) > 2) {
			return stem
		}
	}
	return ""
}

// claims reports whether a name in the data suggests that the header is itself an edge.
func (c columns) claims(name string) bool {
	if c.stem == "" {
		return name == c.header[c.from] || name == c.header[c.to]
	}
	rest, found := strings.CutPrefix(name, c.stem)
	return found && (isWhole(rest) || len(rest) == 1)
}

// hasColumnsComment reports whether the text starts with "# source target" or the like,
// which says that every row is an edge.
func hasColumnsComment(text string) bool {
	line, _, _ := strings.Cut(text[:min(len(text), 100)], "\n")
	names, isComment := strings.CutPrefix(line, "#")
	if !isComment {
		return false
	}
	words := strings.Fields(names)
	return len(words) >= 2 && len(words) <= 3 && columnNamed(words, sourceWords...) == 0 && columnNamed(words, targetWords...) == 1 &&
		(len(words) == 2 || columnNamed(words, weightWords...) == 2)
}

var weightWords = []string{"weight", "value", "cost", "length", "distance", "w"}

// family reduces a name to what it shares with names made in the same way: "v12" and "v3" agree, and so do "a" and "b".
func family(name string) string {
	letters := strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) {
			return r
		}
		return -1
	}, name)
	if len([]rune(letters)) == 1 {
		return "a"
	}
	return letters
}
