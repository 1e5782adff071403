import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import * as vscode from 'vscode';
import { areOneFile } from '../../src/extension/files/workspaceFile';
import { replaceOnDisk } from '../../src/extension/platform/disk';
import { writeWhole } from '../../src/extension/saving/writeWhole';
import { virtualDisk } from './virtualDisk';
import { closeEditors, inWorkspace, until } from './workspace';

const FULL = new Error('ENOSPC: no space left on device, write');

describe('an export', () => {
  let folder: string;
  let disk: ReturnType<typeof virtualDisk> | undefined;

  const at = (name: string): string => join(folder, name);
  const contents = (): string[] => fs.readdirSync(folder).map((name) => `${name}: ${fs.readFileSync(at(name))}`);
  const save = (name = 'cuts.csv', text = 'new'): Promise<void> =>
    writeWhole((disk?.at ?? vscode.Uri.file)(at(name)), Buffer.from(text), { replaceFile: replaceOnDisk });

  beforeEach(() => {
    folder = fs.mkdtempSync(inWorkspace('export-').fsPath);
    fs.writeFileSync(at('cuts.csv'), 'old');
  });
  afterEach(async () => {
    await closeEditors();
    disk?.dispose();
    disk = undefined;
    fs.rmSync(folder, { recursive: true });
  });

  for (const place of ['the disk', 'a virtual file system']) {
    describe(`to ${place}`, () => {
      beforeEach(() => (disk = place === 'the disk' ? undefined : virtualDisk()));

      it('makes or replaces a file, and leaves nothing else behind', async () => {
        await save();
        await save('more.csv');
        assert.deepEqual(contents(), ['cuts.csv: new', 'more.csv: new']);
      });

      it('keeps the mode', async () => {
        for (const mode of [0o600, 0o666]) {
          fs.chmodSync(at('cuts.csv'), mode);
          const before = fs.statSync(at('cuts.csv')).mode;
          await save();
          assert.equal(fs.statSync(at('cuts.csv')).mode, before);
        }
      });

      it('writes through links, also to a file that does not exist yet', async () => {
        fs.symlinkSync('cuts.csv', at('link.csv'));
        fs.symlinkSync('link.csv', at('link2.csv'));
        fs.symlinkSync('later.csv', at('loose.csv'));
        await save('link2.csv');
        await save('loose.csv', 'other');
        const links = fs.readdirSync(folder).filter((name) => fs.lstatSync(at(name)).isSymbolicLink());
        assert.deepEqual(links, ['link.csv', 'link2.csv', 'loose.csv']);
        assert.deepEqual(contents().slice(0, 2), ['cuts.csv: new', 'later.csv: other']);
      });

      it('keeps a hard link', async () => {
        fs.linkSync(at('cuts.csv'), at('twin.csv'));
        await save();
        assert.deepEqual(contents(), ['cuts.csv: new', 'twin.csv: new']);
      });

      it('does not replace a folder', async () => {
        fs.mkdirSync(at('inner'));
        await assert.rejects(save('inner'), /It is a folder/);
      });

      it('leaves an editor of the file on that file', async () => {
        const uri = (disk?.at ?? vscode.Uri.file)(at('cuts.csv'));
        await vscode.window.showTextDocument(uri);
        await save('cuts.csv', 'second');
        await save('cuts.csv', 'third');
        await vscode.commands.executeCommand('workbench.action.files.revert');
        await until(() => assert.equal(vscode.window.activeTextEditor?.document.getText(), 'third'));
        assert.equal(String(vscode.window.activeTextEditor?.document.uri), String(uri));
      });
    });
  }

  it('refuses a read-only file, also through a link, whoever the user is', async () => {
    fs.chmodSync(at('cuts.csv'), 0o444);
    fs.symlinkSync('cuts.csv', at('link.csv'));
    await assert.rejects(save(), /It is read-only/);
    await assert.rejects(save('link.csv'), /It is read-only/);
    assert.deepEqual(contents(), ['cuts.csv: old', 'link.csv: old']);
  });

  it('refuses a read-only file system', async () => {
    disk = virtualDisk({ isReadonly: true });
    await assert.rejects(save(), /It is read-only|You may not write there/);
    assert.deepEqual(contents(), ['cuts.csv: old']);
  });

  it('says that a folder is missing', () => assert.rejects(save('gone/cuts.csv'), /Its folder does not exist/));

  it('leaves the old file whole if the disk fills up', async () => {
    const handle = await open(at('cuts.csv'));
    const handles = Object.getPrototypeOf(handle);
    await handle.close();
    const { writeFile } = handles;
    handles.writeFile = async function (content: Uint8Array) {
      await writeFile.call(this, content.slice(0, 1));
      throw Object.assign(new Error(FULL.message), { syscall: 'write' });
    };
    try {
      await assert.rejects(save(), /The disk is full/);
    } finally {
      handles.writeFile = writeFile;
    }
    assert.deepEqual(contents(), ['cuts.csv: old']);
  });

  describe('that fails on a virtual file system', () => {
    const once = (faults: Error[]) => (_step: string, name: string) => (name === 'cuts.csv' ? faults.pop() : undefined);
    const FAULTS: Record<string, Parameters<typeof virtualDisk>[0]> = {
      'every write stops halfway': { fault: (step) => (step === 'write' ? FULL : undefined) },
      'writing the file stops halfway': { fault: once([FULL]) },
      'putting the old content back stops halfway too': { fault: once([FULL, FULL]) },
    };
    for (const [fault, options] of Object.entries(FAULTS)) {
      it(`leaves the old file whole if ${fault}`, async () => {
        disk = virtualDisk(options);
        await assert.rejects(save(), /The disk is full/);
        assert.deepEqual(contents(), ['cuts.csv: old']);
      });
    }

    it('leaves no part of a new file', async () => {
      disk = virtualDisk({ fault: () => FULL });
      await assert.rejects(save('more.csv'), /The disk is full/);
      assert.deepEqual(contents(), ['cuts.csv: old']);
    });

    it('says so if another program holds the file', async () => {
      const busy = new Error("EBUSY: resource busy or locked, open 'cuts.csv'");
      disk = virtualDisk({ failsAtOnce: true, fault: (_step, name) => (name === 'cuts.csv' ? busy : undefined) });
      await assert.rejects(save(), /^Error: Another program, such as Excel, has it open\. [^.]*\.$/);
      assert.deepEqual(contents(), ['cuts.csv: old']);
    });

    it('says where the old content is, if nothing can put it back', async () => {
      disk = virtualDisk({ fault: (_step, name) => (name === 'cuts.csv' ? FULL : undefined) });
      const message = await save().catch((error: Error) => error.message);
      const [, backup] = /^The disk is full\..* Its old content is in (\S+), beside it\.$/.exec(message ?? '') ?? [];
      assert.equal(fs.readFileSync(at(backup), 'utf8'), 'old');
    });
  });

  it('is written where no other file may be made', async () => {
    const fault = (_step: string, name: string) =>
      name === 'cuts.csv' ? undefined : vscode.FileSystemError.NoPermissions(name);
    disk = virtualDisk({ failsAtOnce: true, fault });
    await save();
    assert.deepEqual(contents(), ['cuts.csv: new']);
  });

  it('knows the graph under another spelling or link, and tells it from a file like it', async () => {
    disk = virtualDisk({ ignoresCase: true });
    fs.symlinkSync('cuts.csv', at('link.csv'));
    fs.linkSync(at('cuts.csv'), at('twin.csv'));
    fs.writeFileSync(at('like.csv'), 'odd');
    for (const name of ['cuts.csv', 'like.csv']) fs.utimesSync(at(name), 1000, 1000);
    const others = ['CUTS.csv', 'link.csv', 'twin.csv', 'like.csv', 'none.csv'].map((name) => disk!.at(at(name)));
    const answers = await Promise.all(others.map((other) => areOneFile(other, vscode.Uri.file(at('cuts.csv')))));
    assert.deepEqual(answers, [true, true, true, false, false]);
  });
});
