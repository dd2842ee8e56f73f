package disk

import (
	"os"
	"path/filepath"
)

// Identity is the same for all the paths to one file, whether or not it exists yet.
func Identity(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	if folder, err := filepath.EvalSymlinks(filepath.Dir(path)); err == nil {
		return filepath.Join(folder, filepath.Base(path))
	}
	return path
}

// Stamp tells the versions of a file apart without reading it.
type Stamp struct{ info os.FileInfo }

// StampOf is the stamp of a file as it is now, or of its absence.
func StampOf(path string) Stamp {
	info, _ := os.Stat(path)
	return Stamp{info}
}

// Same reports whether two stamps are of one version.
func (s Stamp) Same(other Stamp) bool {
	a, b := s.info, other.info
	if a == nil || b == nil {
		return a == b
	}
	return a.Size() == b.Size() && a.ModTime().Equal(b.ModTime()) && a.Mode() == b.Mode() && os.SameFile(a, b)
}

// List gives the names in a folder that are not hidden, those of folders with a slash at their end.
func List(folder string) []string {
	if info, err := os.Stat(folder); err != nil || !info.IsDir() { // opening a pipe would block
		return nil
	}
	entries, _ := os.ReadDir(folder) // what could be read is still of use
	var names []string
	for _, entry := range entries {
		name := entry.Name()
		if info, err := os.Stat(filepath.Join(folder, name)); err != nil || name[0] == '.' {
			continue
		} else if info.IsDir() {
			name += "/"
		}
		names = append(names, name)
	}
	return names
}
