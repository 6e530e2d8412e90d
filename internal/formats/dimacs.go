package formats

import (
	"slices"
	"strings"

	"flis/internal/limits"
)

func isDIMACSComment(line string) bool {
	return isBlankOrComment(line) || (line[0] == 'c' || line[0] == 'C') && (len(line) == 1 || !isWordByte(line[1]))
}

func isProblemLine(words []string) bool {
	return len(words) >= 4 && strings.EqualFold(words[0], "p") && !isNumber(words[1]) && isWhole(words[2]) && isWhole(words[3])
}

// isDIMACS looks for the problem line, below at most a title.
// It also claims edge lines that lack one, which would otherwise pass for a star around a vertex "e".
func isDIMACS(text string) bool {
	seen, edges := 0, 0
	for line := range statements(text) {
		if isDIMACSComment(line) {
			continue
		}
		words := appendWords(nil, line)
		if isProblemLine(words) {
			return true
		}
		if len(words) == 3 && strings.EqualFold(words[0], "e") && every(words[1:], isWhole) {
			edges++
		}
		if seen++; seen == 3 {
			break
		}
	}
	return edges >= 2 || edges == 1 && seen == 1
}

// dimacs is one graph of a DIMACS or PACE file. They differ in that PACE puts no letter before an edge.
type dimacs struct {
	*builder
	title             string
	problemAt         int
	promised, listed  int
	skipped, weighted int
}

func readDIMACS(src *source) {
	var d *dimacs
	var words []string
	titled := false
	for line := range src.lines() {
		if isDIMACSComment(line) {
			continue
		}
		switch words = appendWords(words[:0], line); {
		case isProblemLine(words):
			if d != nil {
				d.close()
			}
			d = openDIMACS(src, words)
		case d != nil:
			d.readLine(words)
		case !titled && len(words[0]) > 1 && !isNumber(words[0]):
			titled = true
			src.noteTitle()
		default:
			src.askf([]string{asEdges}, "DIMACS needs a line such as “p edge 5 4” before %s", src.quotedLine())
		}
	}
	if d != nil {
		d.close()
	}
}

func openDIMACS(src *source, words []string) *dimacs {
	if slices.Contains([]string{"cnf", "wcnf", "sat", "hs", "ocr"}, strings.ToLower(words[1])) {
		src.failf("a problem of the kind %s is not a plain graph", quote(words[1]))
	}
	d := &dimacs{builder: newBuilder(src), title: "DIMACS", problemAt: src.at, promised: src.count(words[3])}
	// Many files list, and count, each edge in both directions.
	d.require(limits.Check(0, float64(d.promised)/2))
	d.addNumbered(d.count(words[2]), 1)
	return d
}

func (d *dimacs) readLine(words []string) {
	switch kind := strings.ToLower(words[0]); {
	case isWhole(kind):
		d.title = "PACE"
		d.readEdge(words, false)
	case kind == "e" || kind == "a":
		d.readEdge(words[1:], kind == "a")
	case kind == "n":
		d.weighted++
	case kind == "v" && len(words) == 4:
		d.place(d.numbered(words[1]), words[2], words[3])
	case len(kind) == 1 && kind != "p" && isWordByte(kind[0]):
		d.skipped++
	default:
		d.failf("%s is no line of DIMACS", d.quotedLine())
	}
}

func (d *dimacs) readEdge(words []string, directed bool) {
	if len(words) < 2 {
		d.failf("an edge needs two vertices")
	}
	d.edge(d.numbered(words[0]), d.numbered(words[1]), directed)
	d.listed++
	if len(words) > 2 && isNumber(words[2]) {
		d.weights++
	}
}

func (d *dimacs) close() {
	switch {
	case d.promised == d.listed || d.promised == len(d.ways):
	case d.promised < d.listed || d.promised == 2*d.listed:
		d.notef("found %s, where the problem line says %d", counted(d.listed, "edge"), d.promised)
	default:
		d.at = d.problemAt
		d.failf("it promises %s and lists %d; is the file cut short?", counted(d.promised, "edge"), d.listed)
	}
	d.noteCount("dropped %s", d.weighted, "vertex weight")
	d.noteCount("skipped %s of another kind than edges", d.skipped, "line")
	d.finish(asDIMACS, d.title)
}
