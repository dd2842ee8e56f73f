package disk_test

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"reckon/internal/disk"
)

func TestStampsAndIdentityFollowAFile(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "a.rk")
	absent, id := disk.StampOf(path), disk.Identity(filepath.Join(folder, "sub", "..", "a.rk"))
	for _, err := range []error{
		os.WriteFile(path, []byte("1"), 0o644), os.WriteFile(filepath.Join(folder, ".hidden"), nil, 0o644), os.Mkdir(filepath.Join(folder, "sub"), 0o755),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	if made := disk.StampOf(path); made.Same(absent) || !made.Same(disk.StampOf(path)) || disk.Identity(path) != id {
		t.Error("making the file must change its stamp, and not its identity")
	}
	if got := disk.List(folder); !slices.Equal(got, []string{"a.rk", "sub/"}) {
		t.Errorf("the folder lists %q", got)
	}
}
