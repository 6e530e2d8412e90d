package formats

import (
	"slices"
	"strings"
)

// cutListHead splits a line such as "1: 2 3". The colons within "GO:0042" or a URL are no such mark.
func cutListHead(line string) (head, list string, ok bool) {
	for i := range min(len(line), 200) {
		if line[i] != ':' {
			continue
		}
		head, list = strings.TrimSpace(line[:i]), line[i+1:]
		simple := (isWhole(head) || len(head) == 1 && !strings.HasPrefix(list, "\\")) && !strings.Contains(list, ":")
		if list == "" || strings.IndexByte(" \t[", list[0]) >= 0 || simple {
			first, _, spaced := strings.Cut(head, " ")
			isRow := strings.ContainsAny(outline(head), ",;\t") && !isCoordinates(head) || strings.Contains(head, "{") || spaced && isNumber(first)
			return unquoted(head), strings.Trim(list, " \t[]{};,"), head != "" && !isRow
		}
	}
	return "", "", false
}

func unquoted(name string) string {
	if last := len(name) - 1; last > 1 && name[0] == name[last] && (name[0] == '"' || name[0] == '\'') {
		return name[1:last]
	}
	return name
}

func hasListHeads(text string) bool {
	balance := 0
	for i, line := range firstOf(statements(text), 20) {
		if _, _, ok := cutListHead(line); ok {
			balance += 2
		} else if i == 0 && (isWhole(line) || startsWithLetter(line) && strings.Count(line, " ") > 1) {
			balance--
		} else {
			balance -= 2
		}
	}
	return balance > 0
}

// listSeparator looks at the first lists of a text. Names with spaces imply commas between them.
func listSeparator(text string) (separator byte, numbered bool) {
	var lists []string
	spaced, numbers := false, 0
	for _, line := range firstOf(statements(text), 200) {
		if head, list, ok := cutListHead(line); ok {
			if isWhole(head) {
				numbers++
			}
			spaced = spaced || strings.Contains(head, " ") && !strings.ContainsAny(line[:1], `"'(`)
			lists = append(lists, list)
		}
	}
	numbered = 2*numbers > len(lists)
	if numbered {
		return bySpaces, true
	}
	// A list of one name says nothing about the separator.
	separator = guessSeparator(strings.Join(slices.DeleteFunc(lists, func(list string) bool { return !strings.ContainsAny(list, ",;\t|") }), "\n"))
	if separator == bySpaces && spaced {
		separator = ','
	}
	return separator, false
}

// headedLists reads lines such as "1: 2 3". After a gap, the first vertex again starts the next graph.
type headedLists struct {
	*builder
	splitter
	numbered bool
	row      row
	// firstAt and firstSize are the place of the first list and the vertices that it named. tied is true once another names one.
	firstAt, firstSize int
	tied               bool
}

func readHeadedLists(src *source) {
	separator, numbered := listSeparator(src.text)
	fresh := headedLists{splitter: splitter{source: src, separator: separator}, numbered: numbered}
	h, gap, titleAt := fresh, false, -1
	for line := range src.lines() {
		head, list, ok := cutListHead(line)
		if isBlankOrComment(line) {
			gap = true
			continue
		}
		at := src.at
		if isTitle := !ok || numbered && !isWhole(head); isTitle && titleAt < 0 {
			titleAt = at
			continue
		} else if isTitle {
			src.failf("%s is no list such as “1: 2 3”", src.quotedLine())
		}
		if h.builder != nil && (gap || titleAt >= 0) && head == h.names[0] {
			h.close()
			h = fresh
		}
		if src.at = max(titleAt, 0); titleAt >= 0 && h.builder == nil {
			src.noteTitle()
		} else if titleAt >= 0 {
			break
		}
		src.at, gap, titleAt = at, false, -1
		h.readList(src, head, list)
	}
	if titleAt >= 0 {
		src.at = titleAt
		src.failf("%s is no list such as “1: 2 3”", src.quotedLine())
	}
	h.close()
}

func (h *headedLists) readList(src *source, head, list string) {
	if h.builder == nil {
		h.builder, h.firstAt = newBuilder(src), src.at
	}
	if h.numbered {
		list = strings.ReplaceAll(strings.ReplaceAll(list, ",", " "), ";", " ")
	}
	h.split(list, &h.row)
	for _, name := range h.row.fields {
		weighted := strings.ContainsAny(name, "(:") && !strings.ContainsAny(head, "(:")
		if name != "" && (h.numbered && !isWhole(name) || weighted) || h.row.attributes != "" {
			src.failf("%s is not named like the vertices; a list holds only neighbours, without weights", quote(name))
		}
	}
	h.addList(head, h.row.fields)
	if h.firstSize == 0 {
		h.firstSize = len(h.names)
		return
	}
	h.tied = h.tied || slices.ContainsFunc(append(h.row.fields, head), func(name string) bool { return name != "" && h.numbers[name] < h.firstSize })
}

func (h *headedLists) close() {
	src := h.splitter.source
	if !h.tied && !h.numbered && h.firstSize > 1 && len(h.names) > h.firstSize {
		src.at = h.firstAt
		src.notef("took %s for a list, though its names occur nowhere else; put # before it if it is a title", src.quotedLine())
	}
	h.finishLists("adjacency list")
}
