package cli

import (
	"context"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"

	"flis/internal/report"
)

var mergeCommand = command{
	name:     "merge",
	operands: "FILE...",
	about:    "Join the output of flis solve --shard; - is standard input",
	examples: []string{"parallel flis solve --workers 1 --shard {}/16 hypercube:6 ::: $(seq 0 15) | flis merge -"},
	define: func(flags *flag.FlagSet) action {
		asJSON := flags.Bool("json", false, "print one line of JSON a job")
		trees := flags.Bool("trees", false, "add a best tree of each size")
		return func(_ context.Context, console Console, files []string) error {
			return merge(console, files, *asJSON, *trees)
		}
	},
}

func merge(console Console, files []string, asJSON, withTrees bool) (outcome error) {
	var merger report.Merger
	for _, name := range files {
		if err := readShards(console, name, &merger); err != nil {
			return err
		}
	}
	if len(merger.Jobs) == 0 {
		return errors.New("there is no shard to merge")
	}
	for _, job := range merger.Jobs {
		r := job.Report()
		if !withTrees {
			r.Trees = nil
		}
		heading := func() string { return fmt.Sprintf("Job %s: %d vertices, %d edges\n", job.Name, r.Vertices, r.Edges) }
		if err := printReport(console, heading, r, asJSON); err != nil {
			return err
		}
		if missing := job.Missing(); len(missing) > 0 {
			console.tell("flis: job %s lacks %d finished shard(s): %s\n", job.Name, len(missing), firstFew(missing))
			outcome = errStopped
		}
	}
	return outcome
}

func firstFew(numbers []int) string {
	const few = 20
	text := strings.Trim(fmt.Sprint(numbers[:min(few, len(numbers))]), "[]")
	if len(numbers) > few {
		text += " …"
	}
	return text
}

func readShards(console Console, name string, merger *report.Merger) error {
	input := console.In
	if name != "-" {
		file, err := os.Open(name)
		if err != nil {
			return err
		}
		defer func() { _ = file.Close() }()
		input = file
	}
	decoder := json.NewDecoder(asUTF8(input))
	for number := 1; ; number++ {
		var r report.Report
		err := decoder.Decode(&r)
		if errors.Is(err, io.EOF) {
			return nil
		} else if err == nil {
			err = merger.Add(&r)
		}
		if err != nil {
			return fmt.Errorf("%s, result %d: %w", name, number, err)
		}
	}
}
