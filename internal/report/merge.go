package report

import (
	"errors"
	"fmt"
	"slices"
)

// Shard marks a report as that of one share of a search.
type Shard struct {
	Index int `json:"index"`
	Count int `json:"count"`
	// Job is the same for all shards of one search, and for no others. It is "" if the shard stopped before it began.
	Job      string `json:"job"`
	Finished bool   `json:"finished"`
}

// MostShards bounds the number of shards of a job.
const MostShards = 1_000_000

// Merger gathers the shards of any number of jobs. The zero value is ready for use.
type Merger struct {
	Jobs  []*Job
	byJob map[string]*Job
}

// Job is the shards of one search that have come so far.
type Job struct {
	Name     string
	merged   Report
	finished []bool
}

// Add takes a shard's report. One that is repeated, as after a resumed run, does no harm.
func (m *Merger) Add(r *Report) error {
	if err := r.checkShard(); err != nil || r.Shard.Job == "" {
		return err
	}
	job := m.byJob[r.Shard.Job]
	if job == nil {
		job = &Job{Name: r.Shard.Job, merged: *r, finished: make([]bool, r.Shard.Count)}
		job.merged.Shard = nil
		if m.byJob == nil {
			m.byJob = map[string]*Job{}
		}
		m.Jobs, m.byJob[job.Name] = append(m.Jobs, job), job
	}
	all := &job.merged
	if r.Vertices != all.Vertices || r.Edges != all.Edges || r.Size != all.Size || r.Shard.Count != len(job.finished) {
		return errors.New("it does not match the other shards of its job")
	}
	for size, leaves := range r.Leaves {
		if leaves > all.Leaves[size] {
			all.Leaves[size], all.Trees[size] = leaves, r.Trees[size]
		}
		// Every shard's bound holds for the whole graph.
		if all.Upper[size] = min(all.Upper[size], r.Upper[size]); all.Upper[size] < all.Leaves[size] {
			return fmt.Errorf("it contradicts its job at size %d", size)
		}
	}
	job.finished[r.Shard.Index] = job.finished[r.Shard.Index] || r.Shard.Finished
	return nil
}

func (r *Report) checkShard() error {
	s, sizes := r.Shard, r.Vertices+1
	switch {
	case s == nil:
		return errors.New("it is not from flis solve --json --shard")
	case s.Index < 0 || s.Index >= s.Count || s.Count > MostShards:
		return fmt.Errorf("there is no shard %d/%d", s.Index, s.Count)
	case sizes < 1 || len(r.Leaves) != sizes || len(r.Upper) != sizes || len(r.Trees) != sizes:
		return errors.New("its lists do not have one entry a size")
	}
	return nil
}

// Missing lists the shards that have not come, or not finished.
func (j *Job) Missing() (shards []int) {
	for index, finished := range j.finished {
		if !finished {
			shards = append(shards, index)
		}
	}
	return shards
}

// Report returns the job's result, which is exact only if no shard is missing.
func (j *Job) Report() *Report {
	r := j.merged
	r.Upper, r.Exact = slices.Clone(r.Upper), len(j.Missing()) == 0
	for size := range r.Upper {
		if r.Exact && r.Wants(size) {
			r.Upper[size] = r.Leaves[size]
		}
	}
	return &r
}
