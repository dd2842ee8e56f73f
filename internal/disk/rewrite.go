package disk

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// Rewrite replaces the file with a new text in one step, keeping its encoding, mark, permissions
// and, where the system allows, its owner. A symbolic link stays, and its target is replaced.
// After an error the file is as it was.
func (f *File) Rewrite(text string) error {
	if f.info == nil {
		return errIrregular
	}
	data, err := f.Encode(text)
	if err != nil {
		return err
	}
	old, err := f.writable()
	if err != nil {
		return err
	}
	target, err := filepath.EvalSymlinks(f.path)
	if err != nil {
		return cause(err)
	}
	written, err := replace(target, data, old)
	if err != nil {
		return cause(err)
	}
	f.Text, f.info = text, written
	return nil
}

// writable makes the checks that renaming over the file would skip.
func (f *File) writable() (fs.FileInfo, error) {
	info, err := statRegular(f.path)
	switch {
	case err != nil:
		return nil, err
	case info.Size() != f.info.Size() || !info.ModTime().Equal(f.info.ModTime()):
		return nil, errChanged
	case info.Mode().Perm()&0o222 == 0:
		return nil, errReadOnly
	}
	probe, err := os.OpenFile(f.path, os.O_WRONLY, 0)
	if err != nil {
		return nil, cause(err)
	}
	return info, probe.Close()
}

// replace writes a file beside the target, since a rename is atomic only within one file system.
func replace(target string, data []byte, old fs.FileInfo) (fs.FileInfo, error) {
	temp, err := os.CreateTemp(filepath.Dir(target), ".reckon-*.tmp")
	if err != nil {
		return nil, err
	}
	err = fill(temp, data, old)
	if closing := temp.Close(); err == nil {
		err = closing
	}
	var written fs.FileInfo
	if err == nil {
		written, err = os.Stat(temp.Name())
	}
	if err == nil {
		err = os.Rename(temp.Name(), target)
	}
	if err != nil {
		return nil, errors.Join(err, os.Remove(temp.Name()))
	}
	return written, nil
}

func fill(temp *os.File, data []byte, old fs.FileInfo) error {
	if _, err := temp.Write(data); err != nil {
		return err
	}
	// The owner goes first: changing it clears the set-user-ID bit.
	keepOwner(temp, old)
	if err := temp.Chmod(old.Mode()); err != nil {
		return err
	}
	return temp.Sync()
}
