package testkit

import (
	_ "embed" // the reference tables
	"strconv"
	"strings"

	"flis/core/graph"
)

var (
	//go:embed testdata/leaf-functions.tsv
	leafFunctionsTable string
	//go:embed testdata/required.tsv
	requiredTable string
)

// Row is a graph with its expected answers. Counts is nil and AllTrees 0 where they are not known.
type Row struct {
	Name     string
	Graph    *graph.Graph
	Required []int
	Leaves   []int
	Counts   []int
	AllTrees int
}

// LeafFunctions returns the rows of leaf-functions.tsv.
func LeafFunctions() []Row { return readRows(leafFunctionsTable) }

// RequiredRows returns the rows of required.tsv.
func RequiredRows() []Row { return readRows(requiredTable) }

// Reference returns the row of leaf-functions.tsv with the given name.
func Reference(name string) Row {
	for _, row := range LeafFunctions() {
		if row.Name == name {
			return row
		}
	}
	panic("no reference row " + name)
}

func readRows(table string) []Row {
	lines := strings.Split(strings.TrimRight(table, "\r\n"), "\n")
	header := strings.Fields(lines[0])
	var rows []Row
	for i, line := range lines[1:] {
		field := map[string]string{"name": "row-" + strconv.Itoa(i+1)}
		for column, text := range strings.Split(line, "\t") {
			field[header[column]] = strings.TrimSpace(text)
		}
		row := Row{
			Name:     field["name"],
			Graph:    must(graph.ParseGraph6(field["graph6"])),
			Required: readList(field["required"]),
			Leaves:   readList(field["leaves"]),
			Counts:   readList(field["optimal_trees"]),
		}
		if all := readList(field["all_trees"]); all != nil {
			row.AllTrees = all[0]
		}
		rows = append(rows, row)
	}
	return rows
}

func readList(text string) []int {
	if text == "" {
		return nil
	}
	var list []int
	for item := range strings.SplitSeq(text, ",") {
		if item == "-" {
			list = append(list, None)
		} else {
			list = append(list, must(strconv.Atoi(item)))
		}
	}
	return list
}
