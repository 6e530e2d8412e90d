package puzzle

import (
	_ "embed" // the campaign
	"fmt"
	"strconv"
	"strings"
	"sync"

	"flis/internal/board"
)

var (
	//go:embed campaign.txt
	campaignText string
	//go:embed pars.tsv
	parsText string
)

// Entry is a puzzle of the campaign.
type Entry struct {
	ID, Chapter, Title string
	// Note is a line of teaching, or the idea that the puzzle turns on.
	Note string
	Puzzle
	Difficulty
}

// Entries returns the campaign in order. The caller must not change it.
var Entries = sync.OnceValue(func() []*Entry {
	var entries []*Entry
	chapter := ""
	for block := range strings.SplitSeq(strings.ReplaceAll(campaignText, "\r", ""), "\n\n") {
		switch block = strings.TrimSpace(block); {
		case strings.HasPrefix(block, "//"):
		case strings.HasPrefix(block, "== "):
			chapter = block[3:]
		default:
			entries = append(entries, readEntry(chapter, block))
		}
	}
	readPars(entries)
	return entries
})

// readEntry reads a block of campaign.txt, which explains the format. A fault in that file is a bug, so it panics.
func readEntry(chapter, block string) *Entry {
	lines := strings.Split(block, "\n")
	e := &Entry{Chapter: chapter, Puzzle: Puzzle{Required: []int{}}}
	e.ID, e.Title, _ = strings.Cut(lines[0], " ")
	var layers []string
	for _, line := range lines[1:] {
		switch key, value, _ := strings.Cut(line, ": "); key {
		case "board":
			e.Board = value
		case "note":
			e.Note = value
		case "size":
			e.Size = numbers(value)[0]
		case "required":
			e.Required = numbers(value)
		default:
			rows := strings.Fields(line)
			layers = append(layers, make([]string, max(0, len(rows)-len(layers)))...)
			for z, row := range rows {
				layers[z] = strings.TrimPrefix(layers[z]+"-"+row, "-")
			}
		}
	}
	if picture := strings.Join(layers, "_"); picture != "" {
		for v, mark := range strings.NewReplacer(".", "", "-", "", "_", "").Replace(picture) {
			if mark == '*' {
				e.Required = append(e.Required, v)
			}
		}
		e.Board += ":" + strings.ReplaceAll(picture, "*", "o")
	}
	if _, err := board.Parse(e.Board); err != nil {
		panic(fmt.Sprintf("campaign.txt, %s: %v", e.ID, err))
	}
	return e
}

func readPars(entries []*Entry) {
	for line := range strings.Lines(parsText) {
		id, rest, _ := strings.Cut(line, "\t")
		for _, e := range entries {
			if e.ID == id {
				n := numbers(rest)
				e.Par, e.Solutions, e.Greedy, e.Solution = n[0], n[1], n[2], n[3:]
			}
		}
	}
}

func numbers(text string) (list []int) {
	for field := range strings.FieldsSeq(text) {
		n, err := strconv.Atoi(field)
		if err != nil {
			panic(err)
		}
		list = append(list, n)
	}
	return list
}
