package formats

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// Nearly any text can be cut into pairs of names. These checks find the names that were not meant as vertices.

// checkEnd stops at the brackets of a structured format whose start was not recognised.
func (e *edgeList) checkEnd(name string) {
	if name != "" && (name[0] == '{' || name[0] == '}' || name[0] == '<' && !strings.HasSuffix(name, ">") ||
		strings.Contains(name, "[") != strings.Contains(name, "]")) {
		e.askf([]string{asEdges}, "%s is an odd name for a vertex; if this is DOT, GML, XML, JSON or Python, remove what comes before the graph", quote(name))
	}
}

// checkStrays finds a word or two among vertices that are otherwise numbers: a footer, or a typing error.
func checkStrays(t table, c columns) {
	rows, strays, at, stray := 0, 0, 0, ""
	for r := range t.rows {
		rows++
		for _, end := range [...]string{r.field(c.from), r.field(c.to)} {
			if end != "" && !isNumber(end) {
				if strays++; strays == 1 {
					at, stray = r.at, end
				}
				break
			}
		}
		if strays > 2 {
			return
		}
	}
	if strays == 0 || rows < 4*strays {
		return
	}
	if t.at = at; t.named == "" {
		t.askf([]string{asEdges}, "%s is not a number, unlike the other vertices; remove the line if it is no edge", quote(stray))
	}
	t.notef("took %s on line %d for a vertex, though the others are numbers", quote(stray), t.line())
}

// checkDecimals looks at vertices with a decimal point. It reports whether they are whole numbers
// that only some rows spell so, as pandas does in a column with a gap.
func checkDecimals(t table, c columns) (pointZero bool) {
	plain, example := false, ""
	for r := range t.rows {
		for _, end := range [...]string{r.field(c.from), r.field(c.to)} {
			if isWhole(end) {
				plain = true
			} else if withoutPointZero(end) != end {
				example = cmp.Or(example, end)
			} else if x, ok := number(end); ok && x != math.Trunc(x) && strings.Contains(end, ".") && c.header == nil && t.named == "" {
				t.askf([]string{asEdges}, "%s is a fraction, which is an odd name for a vertex", quote(end))
			}
		}
	}
	if plain && example != "" {
		t.notef("took names such as %s for whole numbers", quote(example))
	}
	return plain && example != ""
}

func withoutPointZero(name string) string {
	if x, ok := number(name); ok && strings.ContainsAny(name, ".+") && x >= 0 && x < 1e9 && x == math.Trunc(x) {
		return strconv.Itoa(int(x))
	}
	return name
}

// noteTwins points to two names that differ only in letter case, in width, or in a full stop.
func (b *builder) noteTwins() {
	spellings := map[string]string{}
	for _, name := range b.names {
		key := strings.TrimRight(strings.ToLower(norm.NFKC.String(name)), ". ")
		if twin, found := spellings[key]; found && len(key) > 2 {
			b.notef("kept %s and %s as two vertices", quote(twin), quote(name))
			return
		}
		spellings[key] = name
	}
}

// commentedRows counts lines such as "#golang,ann", whose first name may have been meant.
func commentedRows(t table) (count int) {
	if t.separator == bySpaces || !strings.Contains(t.text, "#") {
		return 0
	}
	first := ""
	for line := range strings.Lines(t.text) {
		if len(line) > 1 && line[0] == '#' && isWordByte(line[1]) && strings.IndexByte(line, t.separator) >= 0 {
			if count++; first == "" {
				first = line[:min(len(line), 100)]
			}
		}
	}
	if _, isHeader := knownColumns(strings.Split(first, string(t.separator))); isHeader {
		count--
	}
	for r := range t.rows {
		if strings.HasPrefix(t.text[r.at:], "#") {
			return 0
		}
	}
	return count
}
