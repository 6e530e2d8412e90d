package progress

import (
	"errors"
	"fmt"
	"hash/crc32"
)

// Key is where progress is stored. Damaged data is moved to keys that start with Key + ".damaged".
const Key = "flis.progress"

// Storage is the browser's local storage. Get returns "" for a missing key.
type Storage interface {
	Get(key string) (string, error)
	Set(key, value string) error
}

// Store keeps progress in memory, and in storage whenever that works.
type Store struct {
	*Progress
	// Warning says why progress is not being saved, or what became of damaged data. It is "" when all is well.
	Warning string

	storage  Storage
	setAside bool
}

// Open returns a store with what the storage holds.
func Open(storage Storage) *Store {
	s := &Store{Progress: empty(), storage: storage}
	s.Sync()
	return s
}

// Sync takes in what other tabs have stored, and stores what they lack.
func (s *Store) Sync() {
	const unsaved = " You can play on, and export your progress to keep it."
	stored, err := s.storage.Get(Key)
	if err != nil {
		s.Warning = "This browser blocks storage, so progress is not saved." + unsaved
		return
	}
	theirs, err := parse(stored)
	switch {
	case err == nil:
		s.merge(theirs)
	case errors.Is(err, errNewer):
		s.Warning = "Your saved progress is from a newer release, and is left as it is." + unsaved
		return
	case stored == "":
	case s.storage.Set(fmt.Sprintf("%s.damaged.%08x", Key, crc32.ChecksumIEEE([]byte(stored))), stored) != nil:
		s.Warning = "Your saved progress is damaged, and is left as it is." + unsaved
		return
	default:
		s.setAside = true
	}
	if s.Warning = ""; s.setAside {
		s.Warning = "Your saved progress was damaged. It has been set aside in the browser’s storage, and a new record begun."
	}
	if stored == "" {
		theirs = empty()
	}
	// Writing only what is new keeps two tabs from answering each other for ever.
	if text := s.encode(); (theirs == nil || theirs.encode() != text) && s.storage.Set(Key, text) != nil {
		s.Warning = "The browser’s storage is full, so progress is not saved." + unsaved
	}
}

func (s *Store) add(p *Progress) {
	s.merge(p)
	s.Sync()
}

// Record notes a result, if it is better than the one in hand.
func (s *Store) Record(id string, r Result) { s.add(&Progress{Results: map[string]Result{id: r}}) }

// Collect notes a shape of a collection.
func (s *Store) Collect(id, shape string) { s.add(&Progress{Shapes: map[string][]string{id: {shape}}}) }

// Keep notes how a puzzle stands. It replaces the draft in hand even if the clock has gone back.
func (s *Store) Keep(id string, d Draft) {
	d.At = max(d.At, s.Drafts[id].At+1)
	s.add(&Progress{Drafts: map[string]Draft{id: d}})
}

// Export returns the text of a file for Import.
func (s *Store) Export() string { return s.encode() + "\n" }

// Import adds an exported file's progress to that in hand.
func (s *Store) Import(text string) error {
	p, err := parse(text)
	if err != nil {
		return fmt.Errorf("the file was not imported: %w", err)
	}
	s.add(p)
	return nil
}
