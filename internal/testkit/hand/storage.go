package hand

import "errors"

// Storage stands in for a browser's local storage.
type Storage struct {
	Values        map[string]string
	Blocked, Full bool
}

// NewStorage returns an empty storage that works.
func NewStorage() *Storage { return &Storage{Values: map[string]string{}} }

// Get implements progress.Storage.
func (s *Storage) Get(key string) (string, error) {
	if s.Blocked {
		return "", errors.New("blocked")
	}
	return s.Values[key], nil
}

// Set implements progress.Storage.
func (s *Storage) Set(key, value string) error {
	if s.Blocked || s.Full {
		return errors.New("refused")
	}
	s.Values[key] = value
	return nil
}
