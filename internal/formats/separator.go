package formats

import (
	"strings"
)

// guessSeparator returns the character that most of the first lines are split by.
func guessSeparator(text string) byte {
	const sampleBytes, sampleLines = 256 << 10, 200
	lines := firstOf(statements(outline(text[:min(len(text), sampleBytes)])), sampleLines)
	best, most := byte(bySpaces), 0
	for _, candidate := range []byte{'\t', ';', ',', '|'} {
		split, spaced := 0, 0
		for _, line := range lines {
			switch inner := strings.Trim(line, ";, \t"); {
			case strings.IndexByte(inner, candidate) >= 0 && !isSpaced(inner, candidate):
				split++
			case strings.Trim(line, string(candidate)) != line: // one name and an empty field, or "1 2;"
			case strings.ContainsAny(inner, " \t"):
				spaced++
			}
		}
		if split > most && split >= spaced {
			best, most = candidate, split
		}
	}
	if best == '\t' && len(lines) > 1 && every(lines[1:], isSpacedNumbers) {
		return bySpaces // typed with a tab here and a space there
	}
	return best
}

// outline replaces what is in quotes, parentheses or braces by a letter, so that only real separators are left.
func outline(text string) string {
	var plain strings.Builder
	for i := 0; i < len(text); i++ {
		startsField := i == 0 || strings.IndexByte(" \t\n,;|\"", text[i-1]) >= 0
		line, _, _ := strings.Cut(text[i:min(len(text), i+400)], "\n")
		length := 0
		switch {
		case (i == 0 || text[i-1] == '\n') && line != "" && isBlankOrComment(line):
			plain.WriteString(line)
			i += len(line) - 1
			continue
		case !startsField:
		case text[i] == '"':
			length = strings.IndexByte(text[i+1:], '"') + 1
		case text[i] == '\'':
			length = strings.IndexByte(line[1:], '\'') + 1
		case text[i] == '(':
			length = strings.IndexByte(line, ')')
		case text[i] == '{' || strings.HasPrefix(line, "# "):
			length = len(line) - 1
		case text[i] == '\t' && i > 0 && text[i-1] == ',':
			continue
		}
		if length > 0 {
			plain.WriteByte('q')
			i += length
		} else {
			plain.WriteByte(text[i])
		}
	}
	return plain.String()
}

// isSpaced tells lines in which the candidate is not the separator, or not the only one:
// "0,0 0,1" joins two cells, "a b 0,5" has a decimal comma, and "1 2<tab>7" mixes two kinds of space.
func isSpaced(line string, candidate byte) bool {
	words := appendWords(nil, line)
	if candidate == '\t' {
		first, _, _ := strings.Cut(line, "\t")
		return len(words) > 2 && every(words, isNumber) && strings.Contains(strings.TrimSpace(first), " ")
	}
	if candidate != ',' || len(words) < 2 || !every(words, func(word string) bool { return strings.Trim(word, ",") == word }) {
		return false
	}
	if !strings.Contains(words[0]+words[1], ",") {
		return len(words) == 3 && isNumber(words[2]) || every(words, isNumber)
	}
	return every(words, isCoordinates) && (strings.Count(words[0], ",") == strings.Count(words[1], ",") || len(words) > 2)
}

func isCoordinates(word string) bool { return strings.Trim(word, "0123456789,-") == "" }

func isSpacedNumbers(line string) bool {
	return !strings.Contains(line, "\t\t") && every(appendWords(nil, line), isNumber)
}
