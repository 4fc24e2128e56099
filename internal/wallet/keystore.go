package wallet

import (
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"runtime/debug"
	"strings"

	"github.com/ethereum/go-ethereum/accounts/keystore"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/google/uuid"
	"golang.org/x/term"

	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/textfile"
)

// The scrypt costs of the keystores that we write.
const (
	// chosenN protects a passphrase that a person chose. It takes 128 MiB;
	// geth's default alone would use up the programs' memory budget of 256 MiB.
	chosenN = 1 << 17
	// randomN goes with a generated passphrase of 128 bits, which needs no stretching.
	randomN = 1 << 10
)

// Files names a keystore and the file with its passphrase. If Passphrase is
// empty, the passphrase is asked for on the terminal.
type Files struct{ Keystore, Passphrase string }

// Open unlocks the wallet. The keystore may also be a private key in hexadecimal.
func (f Files) Open() (*Wallet, error) {
	text, err := textfile.Read(f.Keystore)
	if err != nil {
		return nil, fmt.Errorf("cannot read the wallet: %w", err)
	}
	if text = strings.TrimSpace(text); !strings.HasPrefix(text, "{") {
		key, err := crypto.HexToECDSA(strings.TrimPrefix(strings.ToLower(text), "0x"))
		if err != nil {
			return nil, fmt.Errorf("%s is neither a geth keystore file nor a private key of 64 hexadecimal digits", f.Keystore)
		}
		return New(key), nil
	}
	passphrase, err := f.passphrase()
	if err != nil {
		return nil, err
	}
	key, err := decrypt(json.RawMessage(text), passphrase)
	if errors.Is(err, keystore.ErrDecrypt) && strings.TrimSpace(passphrase) != passphrase {
		key, err = decrypt(json.RawMessage(text), strings.TrimSpace(passphrase))
	}
	switch {
	case errors.Is(err, keystore.ErrDecrypt) && passphrase == "":
		return nil, fmt.Errorf("the passphrase is empty, and %s needs one; check passphrase_file", f.Keystore)
	case errors.Is(err, keystore.ErrDecrypt):
		return nil, fmt.Errorf("the passphrase does not open %s; check passphrase_file", f.Keystore)
	case err != nil:
		return nil, fmt.Errorf("%s is not a geth keystore file: %w", f.Keystore, err)
	}
	return New(key.PrivateKey), nil
}

func decrypt(file json.RawMessage, passphrase string) (key *keystore.Key, err error) {
	defer debug.FreeOSMemory() // scrypt's table would set the size of the heap
	defer func() {
		// go-ethereum asserts the types of the KDF's parameters without checking.
		if recover() != nil {
			err = errors.New("its parameters are incomplete")
		}
	}()
	return keystore.DecryptKey(file, passphrase)
}

func (f Files) passphrase() (string, error) {
	if f.Passphrase == "" {
		return ask("Passphrase for " + f.Keystore)
	}
	passphrase, err := textfile.Secret(f.Passphrase)
	if err != nil {
		return "", fmt.Errorf("cannot read the wallet's passphrase: %w", err)
	}
	return passphrase, nil
}

func ask(prompt string) (string, error) {
	if !term.IsTerminal(int(os.Stdin.Fd())) {
		return "", errors.New("the wallet needs a passphrase and there is no terminal to ask on; put it in a file, and name that with --passphrase-file")
	}
	fmt.Fprint(os.Stderr, prompt+": ")
	defer fmt.Fprintln(os.Stderr)
	typed, err := term.ReadPassword(int(os.Stdin.Fd()))
	return string(typed), err
}

// Save writes a wallet to a new keystore. If the passphrase file does not
// exist, Save creates it with a random passphrase.
func (f Files) Save(w *Wallet) error {
	if _, err := os.Lstat(f.Keystore); err == nil {
		return fmt.Errorf("%s exists, and a wallet is never overwritten; move it away first", f.Keystore)
	}
	passphrase, err := f.passphrase()
	cost := chosenN
	switch {
	case errors.Is(err, fs.ErrNotExist):
		passphrase, cost = rand.Text(), randomN
		err = durable.WriteFile(f.Passphrase, []byte(passphrase+"\n"))
	case err == nil && passphrase == "":
		err = errors.New("the passphrase is empty; choose one, or leave out --passphrase-file to have one generated")
	case err == nil && f.Passphrase == "":
		if again, _ := ask("Repeat it"); again != passphrase {
			err = errors.New("the two passphrases differ; try again")
		}
	}
	if err != nil {
		return err
	}
	file, err := keystore.EncryptKey(&keystore.Key{Id: uuid.New(), Address: w.Address(), PrivateKey: w.key}, passphrase, cost, 1)
	if err != nil {
		return err
	}
	return durable.WriteFile(f.Keystore, append(file, '\n'))
}
