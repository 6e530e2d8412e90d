package formats

import (
	"strings"

	"flis/internal/limits"
)

// bySpaces is the separator that stands for any run of spaces and tabs.
const bySpaces = ' '

// row is a line of a table. Iterators reuse it, so it must be cloned to be kept.
type row struct {
	at int
	// fields leaves out the empty ones at the end, which width counts too.
	fields []string
	width  int
	// attributes is the dict that networkx writes after an edge.
	attributes       string
	joined, directed bool // a dash or an arrow stood between the fields
	afterGap         bool // a blank line or a comment comes before it
}

func (r *row) field(column int) string {
	if column < 0 || column >= len(r.fields) {
		return ""
	}
	return r.fields[column]
}

// splitter cuts lines into fields. Unlike encoding/csv it also splits at spaces, and keeps "(0, 1)" whole.
type splitter struct {
	*source
	separator byte
	// hashNames is true where a line may start with a name such as #golang.
	hashNames bool
}

// split fills in the row that starts the text, and returns what follows it.
func (s splitter) split(text string, r *row) (rest string) {
	r.fields, r.attributes, r.joined, r.directed = r.fields[:0], "", false, false
	line, _, _ := strings.Cut(text, "\n")
	afterLine := len(text) - len(line)
	for {
		text = s.trimPadding(text)
		if len(text) < afterLine { // a quotation went on to a later line
			line, _, _ = strings.Cut(text, "\n")
			afterLine = len(text) - len(line)
		}
		line = text[:len(text)-afterLine]
		if line == "" && s.separator == bySpaces || s.startsComment(line, len(r.fields)) {
			break
		}
		if len(r.fields) >= 2 && strings.HasPrefix(line, "{") && s.separator == bySpaces {
			r.attributes = line
			break
		}
		text = s.cutField(text, line, r)
		if text == "" || text[0] == '\n' {
			afterLine = len(text)
			break
		}
		text = text[1:]
	}
	r.width = len(r.fields)
	for len(r.fields) > 0 && r.fields[len(r.fields)-1] == "" {
		r.fields = r.fields[:len(r.fields)-1]
	}
	return strings.TrimPrefix(text[len(text)-afterLine:], "\n")
}

func (s splitter) trimPadding(text string) string {
	for text != "" && (text[0] == ' ' || text[0] == '\f' || text[0] == '\t' && s.separator != '\t') {
		text = text[1:]
	}
	return text
}

func (s splitter) startsComment(line string, fieldsBefore int) bool {
	switch {
	case line == "" || !isBlankOrComment(line):
		return false
	case line[0] == '#' && len(line) > 1 && isWordByte(line[1]):
		return !s.hashNames && (fieldsBefore == 0 || fieldsBefore > 1 && s.separator == bySpaces)
	}
	return fieldsBefore == 0 || s.separator == bySpaces
}

// cutField appends the field that starts the text, and returns the text from the separator or line end after it.
func (s splitter) cutField(text, line string, r *row) (rest string) {
	if len(r.fields) > 2*limits.Vertices {
		s.failf("the line has more fields than the limit of %d vertices allows", limits.Vertices)
	}
	if strings.HasPrefix(line, `"`) {
		field, rest := s.cutQuoted(text)
		r.fields = append(r.fields, field)
		return rest
	}
	field, end, quoted := s.enclosed(line)
	for end < len(line) && !s.separates(line[end]) {
		end, quoted = end+1, quoted && line[end] == ' '
	}
	if !quoted {
		if field = strings.TrimSpace(line[:end]); s.separator == bySpaces {
			field = strings.TrimRight(field, ";,")
		} else if end == len(line) {
			field = withoutRemark(field)
		}
	}
	if directed, isArrow := arrow(field); isArrow && s.separator == bySpaces && len(r.fields) > 0 && (field != "-" || !isNumber(r.fields[0]) || len(r.fields) == 1) {
		r.joined, r.directed = true, r.directed || directed
	} else {
		r.fields = append(r.fields, field)
	}
	return text[end:]
}

// withoutRemark drops a comment or a semicolon that ends a line.
func withoutRemark(field string) string {
	field, _, _ = strings.Cut(field, " # ")
	return strings.TrimRight(field, "; ")
}

func (s splitter) separates(c byte) bool {
	return c == s.separator || c == '\t' && s.separator == bySpaces
}

func arrow(field string) (directed, isArrow bool) {
	switch field {
	case "->", "-->", "→", "=>":
		return true, true
	case "-", "--", "---", "–", "—", "<->", "↔":
		return false, true
	}
	return false, false
}

// enclosed finds a field in parentheses, which are part of the name, or in quotation marks, which are not.
func (s splitter) enclosed(line string) (inside string, end int, quoted bool) {
	const longest = 200
	if line == "" || isDigit(line[0]) {
		return "", 0, false
	}
	for _, marks := range [...][2]string{{"(", ")"}, {"'", "'"}, {"“", "”"}, {"‘", "’"}} {
		if rest, opened := strings.CutPrefix(line[:min(len(line), longest)], marks[0]); opened {
			inside, _, closed := strings.Cut(rest, marks[1])
			end = len(marks[0]) + len(inside) + len(marks[1])
			if closed && (end == len(line) || line[end] == ' ' || s.separates(line[end])) {
				return inside, end, marks[0] != "("
			}
		}
	}
	return "", 0, false
}

// cutQuoted reads a field in double quotes, where a doubled one stands for itself.
func (s splitter) cutQuoted(text string) (field, rest string) {
	end := 1
	for {
		next := strings.IndexByte(text[end:], '"')
		if next < 0 {
			s.failf("a quotation is not closed")
		}
		if end += next + 1; !strings.HasPrefix(text[end:], `"`) {
			break
		}
		end++
	}
	field, rest = strings.ReplaceAll(text[1:end-1], `""`, `"`), text[end:]
	if s.separator == bySpaces {
		rest = strings.TrimPrefix(rest, ";")
	} else {
		field, rest = strings.TrimSpace(field), s.trimPadding(rest)
	}
	if rest != "" && rest[0] != '\n' && !s.separates(rest[0]) {
		s.failf("the quotation %s is not followed by a separator; is a quotation mark missing?", quote(field))
	}
	return field, rest
}
