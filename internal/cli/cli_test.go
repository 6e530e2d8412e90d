package cli

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"flis/internal/lattice"
	"flis/internal/report"
	"flis/internal/testkit"
)

type outcome struct {
	status   int
	out, err string
}

func flis(input string, args ...string) outcome {
	var out, err strings.Builder
	status := Run(context.Background(), args, Console{In: strings.NewReader(input), Out: &out, Err: &err})
	return outcome{status, out.String(), err.String()}
}

func (o outcome) report(t *testing.T, status int) (r report.Report) {
	t.Helper()
	if err := json.Unmarshal([]byte(o.out), &r); err != nil || o.status != status {
		t.Fatalf("got %+v (%v), want status %d", o, err, status)
	}
	return r
}

func TestOutput(t *testing.T) {
	for line, want := range map[string]string{
		"solve --json hypercube:3":                                `{"vertices":8,"edges":12,"exact":true,"leaves":[0,0,2,2,3,2,null,null,null],"upper":[0,0,2,2,3,2,null,null,null],`,
		"solve --json --trees --count --engine paper complete:3":  `"engine":"paper","trees":[[],["0"],["0","1"],null],"counts":["1","3","3","0"]}`,
		"solve --json --count --size 100 star:200":                `"89651994709013149668717007007410063242083752153874590932000"`,
		"solve --count petersen":                                  "6     4       15\n7     3       20\nNo tree has 8 vertices or more.\nExact",
		"solve --size 9 petersen":                                 "There is no such tree.",
		"solve --json --require 0,0,2,0 --forbid 1,0 grid:3x2":    `"leaves":[null,null,null,null,null,2,null]`,
		"solve --json --require 0 --require 2 --forbid 1 cycle:5": `"leaves":[null,null,null,null,2,null]`,
		"list --size 4 --require 0 --forbid 5;2;3;6;9 petersen":   "",
		"list --json --size 3 --limit 1 --require 0;2 cycle:5":    `{"graph":1,"leaves":2,"tree":["0","1","2"]}` + "\n",
		"decide --size 4 --leaves 3 star:3":                       "yes: 0 1 2 3\n",
		"decide --json --size 4 --leaves 2 star:3":                `{"exists":false,"tree":null}`,
		"info --json karate":                                      `{"vertices":34,"edges":78,"components":1}`,
		"lattice square 5":                                        "  o\no # o\n  o\n",
		"lattice --json hex 0":                                    `{"leaves":0,"cells":[]}`,
		"boards":                                                  "bipartite:PxQ",
		"help solve":                                              "--shard i/n",
	} {
		if o := flis("", strings.Fields(line)...); o.status != exitDone || o.err != "" || !strings.Contains(o.out, want) || (want == "" && o.out != "") {
			t.Errorf("%s: got %+v, want %q", line, o, want)
		}
	}
}

func TestFaults(t *testing.T) {
	for line, want := range map[string]outcome{
		"":                                      {exitBadUsage, "", "Commands:"},
		"slove petersen":                        {exitBadUsage, "", "did you mean solve?"},
		"solve":                                 {exitBadUsage, "", "usage:"},
		"solve petersen --json":                 {exitBadUsage, "", "flags come first"},
		"solve --engine fast petersen":          {exitBadUsage, "", "choose from auto"},
		"solve --timeout soon petersen":         {exitBadUsage, "", "30s"},
		"solve --shard 2/2 petersen":            {exitBadUsage, "", "numbered from 0"},
		"solve --shard 0/2 --count petersen":    {exitBadUsage, "", "cannot count"},
		"list petersen":                         {exitBadUsage, "", "--size"},
		"lattice square -1":                     {exitBadUsage, "", "whole number"},
		"lattice petersen 3":                    {exitBadUsage, "", "no lattice"},
		"solve peterson":                        {exitBadInput, "", "did you mean petersen?"},
		"solve missing.g6":                      {exitBadInput, "", "missing.g6"},
		"solve hypercube:40":                    {exitBadInput, "", "limit"},
		"solve square":                          {exitBadInput, "", "flis lattice square"},
		"solve -":                               {exitBadInput, "", "holds no graph"},
		"solve --require 10 petersen":           {exitBadInput, "", `no vertex "10"`},
		"solve --engine tree petersen":          {exitBadInput, "", "only forests"},
		"solve --engine width hypercube:7":      {exitBadInput, "", "too wide"},
		"solve --require 1 --forbid 1 petersen": {exitBadInput, "", "both required and forbidden"},
		"merge -":                               {exitBadInput, "", "no shard"},
	} {
		if o := flis("", strings.Fields(line)...); o.status != want.status || o.out != "" || !strings.Contains(o.err, want.err) {
			t.Errorf("%s: got %+v, want %+v", line, o, want)
		}
	}
}

func TestFilesAndStandardInput(t *testing.T) {
	const text = "\ufeff>>graph6<<Bw\r\n\r\nDQc\r\n"
	path := filepath.Join(t.TempDir(), "two.g6")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	fromFile := flis("", "solve", "--json", path)
	if fromFile != flis(text, "solve", "--json", "-") || strings.Count(fromFile.out, "\n") != 2 {
		t.Errorf("got %+v", fromFile)
	}
	if o := flis(text+"D Q\n", "solve", "--json", "-"); o.status != exitBadInput || o.out != fromFile.out || !strings.Contains(o.err, "line 4") {
		t.Errorf("a bad fourth line gave %+v", o)
	}
}

func TestLatticeWitness(t *testing.T) {
	var p polyform
	if err := json.Unmarshal([]byte(flis("", "lattice", "--json", "cubic", "69").out), &p); err != nil {
		t.Fatal(err)
	}
	var cells []lattice.Cell
	for _, c := range p.Cells {
		cells = append(cells, lattice.Cell{X: c[0], Y: c[1], Z: c[2]})
	}
	if leaves, err := testkit.TreeLeaves(cells, lattice.Cubic.Neighbors); err != nil || leaves != 48 || p.Leaves != 48 || len(cells) != 69 {
		t.Errorf("%d cells, %d leaves (%v), said to be %d", len(cells), leaves, err, p.Leaves)
	}
}

func TestATimeoutKeepsWhatWasFound(t *testing.T) {
	r := flis("", "solve", "--json", "--timeout", "300ms", "hypercube:8").report(t, exitStopped)
	if r.Exact || r.Leaves[5] < 2 || r.Upper[80] <= r.Leaves[80] {
		t.Errorf("got %+v", r)
	}
}

func TestShardsMergeToTheExactAnswer(t *testing.T) {
	for _, name := range []string{"petersen", "forest-and-cycle", "torus-6x6", "gnp-50-0.2", "3-regular-40"} {
		row := testkit.Reference(name)
		for _, count := range []int{1, 2, 7} {
			var shards []string
			for index := range count {
				o := flis(row.Graph.Graph6(), "solve", "--shard", fmt.Sprintf("%d/%d", index, count), "-")
				if r := o.report(t, exitDone); r.Exact != (count == 1) {
					t.Fatalf("%s: shard %d/%d has exact: %v", name, index, count, r.Exact)
				}
				shards = append(shards, o.out)
			}
			r := flis(strings.Join(shards, "")+shards[0], "merge", "--json", "--trees", "-").report(t, exitDone)
			for size, want := range row.Leaves {
				if !r.Exact || int(r.Leaves[size]) != want || int(r.Upper[size]) != want {
					t.Fatalf("%s in %d shards: got %+v, want %v", name, count, r, row.Leaves)
				}
			}
			testkit.CheckWitnesses(t, row.Graph, row.Leaves, func(size int) []int {
				tree, _ := verticesNamed(row.Graph, r.Trees[size])
				return tree
			})
		}
	}
}

func TestMergeIsExactOnlyWithEveryShardOfOneJob(t *testing.T) {
	shard := func(args ...string) string { return flis("", slices.Concat([]string{"solve", "--shard"}, args)...).out }
	first := shard("0/2", "hypercube:5")
	for why, second := range map[string]string{
		"missing":        "",
		"repeated":       first,
		"unfinished":     strings.Replace(shard("1/2", "hypercube:5"), `"finished":true`, `"finished":false`, 1),
		"another graph":  shard("1/2", "grid:4x8"),
		"another cut":    shard("1/3", "hypercube:5"),
		"other vertices": shard("1/2", "--forbid", "3", "hypercube:5"),
		"another size":   shard("1/2", "--size", "9", "hypercube:5"),
	} {
		if o := flis(first+second, "merge", "--json", "-"); o.status != exitStopped || strings.Contains(o.out, `"exact":true`) || !strings.Contains(o.err, "shard(s): 1") {
			t.Errorf("%s: got %+v", why, o)
		}
	}
	for _, bad := range []string{flis("", "solve", "--json", "petersen").out, first[:len(first)/2], strings.Replace(first, `"index":0`, `"index":5`, 1)} {
		if o := flis(first+bad, "merge", "-"); o.status != exitBadInput || !strings.Contains(o.err, "result 2") {
			t.Errorf("got %+v for %.40s", o, bad)
		}
	}
}
