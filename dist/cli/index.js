#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 546:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const cp = __nccwpck_require__(317);
const parse = __nccwpck_require__(877);
const enoent = __nccwpck_require__(469);

function spawn(command, args, options) {
    // Parse the arguments
    const parsed = parse(command, args, options);

    // Spawn the child process
    const spawned = cp.spawn(parsed.command, parsed.args, parsed.options);

    // Hook into child process "exit" event to emit an error if the command
    // does not exists, see: https://github.com/IndigoUnited/node-cross-spawn/issues/16
    enoent.hookChildProcess(spawned, parsed);

    return spawned;
}

function spawnSync(command, args, options) {
    // Parse the arguments
    const parsed = parse(command, args, options);

    // Spawn the child process
    const result = cp.spawnSync(parsed.command, parsed.args, parsed.options);

    // Analyze if the command does not exist, see: https://github.com/IndigoUnited/node-cross-spawn/issues/16
    result.error = result.error || enoent.verifyENOENTSync(result.status, parsed);

    return result;
}

module.exports = spawn;
module.exports.spawn = spawn;
module.exports.sync = spawnSync;

module.exports._parse = parse;
module.exports._enoent = enoent;


/***/ }),

/***/ 469:
/***/ ((module) => {



const isWin = process.platform === 'win32';

function notFoundError(original, syscall) {
    return Object.assign(new Error(`${syscall} ${original.command} ENOENT`), {
        code: 'ENOENT',
        errno: 'ENOENT',
        syscall: `${syscall} ${original.command}`,
        path: original.command,
        spawnargs: original.args,
    });
}

function hookChildProcess(cp, parsed) {
    if (!isWin) {
        return;
    }

    const originalEmit = cp.emit;

    cp.emit = function (name, arg1) {
        // If emitting "exit" event and exit code is 1, we need to check if
        // the command exists and emit an "error" instead
        // See https://github.com/IndigoUnited/node-cross-spawn/issues/16
        if (name === 'exit') {
            const err = verifyENOENT(arg1, parsed);

            if (err) {
                return originalEmit.call(cp, 'error', err);
            }
        }

        return originalEmit.apply(cp, arguments); // eslint-disable-line prefer-rest-params
    };
}

function verifyENOENT(status, parsed) {
    if (isWin && status === 1 && !parsed.file) {
        return notFoundError(parsed.original, 'spawn');
    }

    return null;
}

function verifyENOENTSync(status, parsed) {
    if (isWin && status === 1 && !parsed.file) {
        return notFoundError(parsed.original, 'spawnSync');
    }

    return null;
}

module.exports = {
    hookChildProcess,
    verifyENOENT,
    verifyENOENTSync,
    notFoundError,
};


/***/ }),

/***/ 877:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const path = __nccwpck_require__(928);
const resolveCommand = __nccwpck_require__(866);
const escape = __nccwpck_require__(164);
const readShebang = __nccwpck_require__(599);

const isWin = process.platform === 'win32';
const isExecutableRegExp = /\.(?:com|exe)$/i;
const isBatchFileRegExp = /\.(?:bat|cmd)$/i;
// Windows strips trailing dots and spaces from file names, so `cmd.exe` runs `foo.bat ` as `foo.bat`
// Other trailing whitespace, such as tabs, is treated the same way to be safe
// See CVE-2024-36138 for the equivalent Node.js vulnerability
const trailingDotsAndSpacesRegExp = /[.\s]+$/;

function detectShebang(parsed) {
    parsed.file = resolveCommand(parsed);

    const shebang = parsed.file && readShebang(parsed.file);

    if (shebang) {
        parsed.args.unshift(parsed.file);
        parsed.command = shebang;

        return resolveCommand(parsed);
    }

    return parsed.file;
}

function isBatchFile(parsed, commandFile) {
    if (commandFile) {
        return isBatchFileRegExp.test(commandFile.replace(trailingDotsAndSpacesRegExp, ''));
    }

    // The command couldn't be resolved, but cmd.exe might still find a batch file after stripping
    // trailing dots and spaces, e.g.: `foo ` might run `foo.bat`
    const command = parsed.command.replace(trailingDotsAndSpacesRegExp, '');
    const file = command !== parsed.command ? resolveCommand(Object.assign({}, parsed, { command })) : null;

    return isBatchFileRegExp.test(file || command);
}

function parseNonShell(parsed) {
    if (!isWin) {
        return parsed;
    }

    // Windows file names can't contain double quotes, and cmd.exe ignores them in command names, so remove them
    // Otherwise a quoted command, e.g. `"foo.bat"`, wouldn't be found and could be run as a batch file without
    // being detected as one
    parsed.command = parsed.command.replace(/"/g, '');

    // Detect & add support for shebangs
    const commandFile = detectShebang(parsed);

    // We don't need a shell if the command filename is an executable
    const needsShell = !isExecutableRegExp.test(commandFile);

    // If a shell is required, use cmd.exe and take care of escaping everything correctly
    // Note that `forceShell` is an hidden option used only in tests
    if (parsed.options.forceShell || needsShell) {
        // Normalize posix paths into OS compatible paths (e.g.: foo/bar -> foo\bar)
        // This is necessary otherwise it will always fail with ENOENT in those cases
        parsed.command = path.normalize(parsed.command);

        // Escape command & arguments
        // Batch files need a different escaping strategy, see `lib/util/escape.js` for more information
        if (isBatchFile(parsed, commandFile)) {
            // Run the batch file by its resolved path, if it was found, otherwise as written
            // When a batch file is run through a quoted name found in PATH, e.g. `"gradle"`, cmd.exe sets `%~dp0` to
            // the current directory instead of the batch file's directory, which breaks batch files that use it to
            // find their own files, such as Gradle's
            parsed.command = escape.batchCommand(commandFile ? path.normalize(commandFile) : parsed.command);
            parsed.args = parsed.args.map((arg) => escape.batchArgument(arg));
        } else {
            parsed.command = escape.command(parsed.command);
            parsed.args = parsed.args.map((arg) => escape.argument(arg));
        }

        const shellCommand = [parsed.command].concat(parsed.args).join(' ');

        // Enable command extensions with /e:on, needed by the %cd:~,% trick, as they might be disabled in the registry
        // Disable delayed expansion with /v:off, otherwise !VAR! would be expanded if enabled in the registry
        parsed.args = ['/d', '/e:on', '/v:off', '/s', '/c', `"${shellCommand}"`];
        parsed.command = process.env.comspec || 'cmd.exe';
        parsed.options.windowsVerbatimArguments = true; // Tell node's spawn that the arguments are already escaped
    }

    return parsed;
}

function parse(command, args, options) {
    // Normalize arguments, similar to nodejs
    if (args && !Array.isArray(args)) {
        options = args;
        args = null;
    }

    args = args ? args.slice(0) : []; // Clone array to avoid changing the original
    options = Object.assign({}, options); // Clone object to avoid changing the original

    // Build our parsed object
    const parsed = {
        command,
        args,
        options,
        file: undefined,
        original: {
            command,
            args,
        },
    };

    // Delegate further parsing to shell or non-shell
    return options.shell ? parsed : parseNonShell(parsed);
}

module.exports = parse;


/***/ }),

/***/ 164:
/***/ ((module) => {



// See http://www.robvanderwoude.com/escapechars.php
// Note that % is not included because escaping it with ^ doesn't prevent %VAR% expansion if
// a variable named `VAR^` exists, see `escapePercent()` below
const metaCharsRegExp = /([()\][!^"`<>&|;, *?])/g;

// cmd.exe treats CR and LF as command separators and there's no way to escape them
// Allowing them would enable command injection, so we reject them instead
const lineBreakRegExp = /[\r\n]/;

function assertNoLineBreaks(arg) {
    if (lineBreakRegExp.test(arg)) {
        throw new TypeError('The command and its arguments cannot contain line breaks when executed through cmd.exe');
    }
}

// %VAR% is expanded even inside double quotes or when escaped with ^, so we replace % with %%cd:~,%
// The latter is an empty substring of the %cd% dynamic variable, which interrupts the expansion
// This must be done after escaping meta chars, as the replacement must not be escaped itself
function escapePercent(arg) {
    return arg.replace(/%/g, '%%cd:~,%');
}

// Quotes an argument so that it's parsed back verbatim by programs following the Microsoft C runtime rules,
// where backslashes are only special when they precede a double quote
// Algorithm below is based on https://qntm.org/cmd, but implemented with a loop instead of regular expressions,
// which runs in linear time and correctly handles any number of backslashes
function quoteArgument(arg, escapedQuote) {
    let quoted = '"';
    let backslashes = 0;

    for (const char of arg) {
        if (char === '\\') {
            backslashes += 1;
            continue;
        }

        if (char === '"') {
            // Sequence of backslashes followed by a double quote:
            // double up all the backslashes and escape the double quote
            quoted += '\\'.repeat(backslashes * 2) + escapedQuote;
        } else {
            // All other backslashes occur literally
            quoted += '\\'.repeat(backslashes) + char;
        }

        backslashes = 0;
    }

    // Sequence of backslashes followed by the end of the string (which will become a double quote):
    // double up all the backslashes
    return `${quoted}${'\\'.repeat(backslashes * 2)}"`;
}

function escapeCommand(arg) {
    assertNoLineBreaks(arg);

    // Quote the command, so that cmd.exe treats it as a single name
    // Otherwise cmd.exe would end the name at the first space, tab, `,`, `;` or `=`, even if escaped with ^,
    // and run whatever it finds with that name, e.g. a batch file, with the rest as extra arguments
    // Command names can't contain double quotes, see `parse.js`, and meta chars are literal inside quotes
    return `"${escapePercent(arg)}"`;
}

function escapeArgument(arg) {
    // Convert to string
    arg = `${arg}`;

    assertNoLineBreaks(arg);

    // Quote the whole thing, escaping double quotes with a backslash
    arg = quoteArgument(arg, '\\"');

    // Escape meta chars and neutralize %VAR% expansion
    arg = escapePercent(arg.replace(metaCharsRegExp, '^$1'));

    return arg;
}

// Batch files (.bat and .cmd) usually proxy their arguments with %* or read them with "%~1",
// which makes cmd.exe parse them a second time, after ^ escapes have already been consumed
// Instead of escaping meta chars with ^, we rely on double quotes, which keep meta chars literal in both parses
// This is the same approach taken by Rust after BatBadBut (CVE-2024-24576)

function escapeBatchCommand(arg) {
    assertNoLineBreaks(arg);

    // Command names can't contain double quotes, so we just need to quote it
    return `"${escapePercent(arg)}"`;
}

function escapeBatchArgument(arg) {
    // Convert to string
    arg = `${arg}`;

    assertNoLineBreaks(arg);

    // Quote the whole thing, escaping double quotes by doubling them, which keeps cmd.exe's quoting balanced
    return escapePercent(quoteArgument(arg, '""'));
}

module.exports.command = escapeCommand;
module.exports.argument = escapeArgument;
module.exports.batchCommand = escapeBatchCommand;
module.exports.batchArgument = escapeBatchArgument;


/***/ }),

/***/ 599:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const fs = __nccwpck_require__(896);
const shebangCommand = __nccwpck_require__(152);

function readShebang(command) {
    // Read the first 150 bytes from the file
    const size = 150;
    const buffer = Buffer.alloc(size);

    let fd;

    try {
        fd = fs.openSync(command, 'r');
        fs.readSync(fd, buffer, 0, size, 0);
    } catch (e) { /* Empty */ } finally {
        // Always close the file descriptor, even if reading failed
        if (fd !== undefined) {
            try {
                fs.closeSync(fd);
            } catch (e) { /* Empty */ }
        }
    }

    // Attempt to extract shebang (null is returned if not a shebang)
    return shebangCommand(buffer.toString());
}

module.exports = readShebang;


/***/ }),

/***/ 866:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const path = __nccwpck_require__(928);
const which = __nccwpck_require__(848);
const getPathKey = __nccwpck_require__(689);

// Returns the child's PATHEXT, which cmd.exe will use to find the command
function getPathExt(env) {
    const key = Object.keys(env).find((name) => name.toUpperCase() === 'PATHEXT');

    return key ? env[key] : undefined;
}

function resolveCommandAttempt(parsed, withoutPathExt) {
    const env = parsed.options.env || process.env;
    const cwd = process.cwd();
    const hasCustomCwd = parsed.options.cwd != null;
    // Worker threads do not have process.chdir()
    const shouldSwitchCwd = hasCustomCwd && process.chdir !== undefined && !process.chdir.disabled;

    // If a custom `cwd` was specified, we need to change the process cwd
    // because `which` will do stat calls but does not support a custom cwd
    if (shouldSwitchCwd) {
        try {
            process.chdir(parsed.options.cwd);
        } catch (err) {
            /* Empty */
        }
    }

    let resolved;

    try {
        resolved = which.sync(parsed.command, {
            path: env[getPathKey({ env })],
            pathExt: withoutPathExt ? path.delimiter : getPathExt(env),
        });
    } catch (e) {
        /* Empty */
    } finally {
        if (shouldSwitchCwd) {
            process.chdir(cwd);
        }
    }

    // If we successfully resolved, ensure that an absolute path is returned
    // Note that when a custom `cwd` was used, we need to resolve to an absolute path based on it
    if (resolved) {
        resolved = path.resolve(hasCustomCwd ? parsed.options.cwd : '', resolved);
    }

    return resolved;
}

function resolveCommand(parsed) {
    return resolveCommandAttempt(parsed) || resolveCommandAttempt(parsed, true);
}

module.exports = resolveCommand;


/***/ }),

/***/ 916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = exports.kp = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
exports.kp = closest;


/***/ }),

/***/ 940:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

var fs = __nccwpck_require__(896)
var core
if (process.platform === 'win32' || global.TESTING_WINDOWS) {
  core = __nccwpck_require__(225)
} else {
  core = __nccwpck_require__(25)
}

module.exports = isexe
isexe.sync = sync

function isexe (path, options, cb) {
  if (typeof options === 'function') {
    cb = options
    options = {}
  }

  if (!cb) {
    if (typeof Promise !== 'function') {
      throw new TypeError('callback not provided')
    }

    return new Promise(function (resolve, reject) {
      isexe(path, options || {}, function (er, is) {
        if (er) {
          reject(er)
        } else {
          resolve(is)
        }
      })
    })
  }

  core(path, options || {}, function (er, is) {
    // ignore EACCES because that just means we aren't allowed to run it
    if (er) {
      if (er.code === 'EACCES' || options && options.ignoreErrors) {
        er = null
        is = false
      }
    }
    cb(er, is)
  })
}

function sync (path, options) {
  // my kingdom for a filtered catch
  try {
    return core.sync(path, options || {})
  } catch (er) {
    if (options && options.ignoreErrors || er.code === 'EACCES') {
      return false
    } else {
      throw er
    }
  }
}


/***/ }),

/***/ 25:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

module.exports = isexe
isexe.sync = sync

var fs = __nccwpck_require__(896)

function isexe (path, options, cb) {
  fs.stat(path, function (er, stat) {
    cb(er, er ? false : checkStat(stat, options))
  })
}

function sync (path, options) {
  return checkStat(fs.statSync(path), options)
}

function checkStat (stat, options) {
  return stat.isFile() && checkMode(stat, options)
}

function checkMode (stat, options) {
  var mod = stat.mode
  var uid = stat.uid
  var gid = stat.gid

  var myUid = options.uid !== undefined ?
    options.uid : process.getuid && process.getuid()
  var myGid = options.gid !== undefined ?
    options.gid : process.getgid && process.getgid()

  var u = parseInt('100', 8)
  var g = parseInt('010', 8)
  var o = parseInt('001', 8)
  var ug = u | g

  var ret = (mod & o) ||
    (mod & g) && gid === myGid ||
    (mod & u) && uid === myUid ||
    (mod & ug) && myUid === 0

  return ret
}


/***/ }),

/***/ 225:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

module.exports = isexe
isexe.sync = sync

var fs = __nccwpck_require__(896)

function checkPathExt (path, options) {
  var pathext = options.pathExt !== undefined ?
    options.pathExt : process.env.PATHEXT

  if (!pathext) {
    return true
  }

  pathext = pathext.split(';')
  if (pathext.indexOf('') !== -1) {
    return true
  }
  for (var i = 0; i < pathext.length; i++) {
    var p = pathext[i].toLowerCase()
    if (p && path.substr(-p.length).toLowerCase() === p) {
      return true
    }
  }
  return false
}

function checkStat (stat, path, options) {
  if (!stat.isSymbolicLink() && !stat.isFile()) {
    return false
  }
  return checkPathExt(path, options)
}

function isexe (path, options, cb) {
  fs.stat(path, function (er, stat) {
    cb(er, er ? false : checkStat(stat, path, options))
  })
}

function sync (path, options) {
  return checkStat(fs.statSync(path), path, options)
}


/***/ }),

/***/ 689:
/***/ ((module) => {



const pathKey = (options = {}) => {
	const environment = options.env || process.env;
	const platform = options.platform || process.platform;

	if (platform !== 'win32') {
		return 'PATH';
	}

	return Object.keys(environment).reverse().find(key => key.toUpperCase() === 'PATH') || 'Path';
};

module.exports = pathKey;
// TODO: Remove this for the next major release
module.exports["default"] = pathKey;


/***/ }),

/***/ 6:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const pico = __nccwpck_require__(16);
const utils = __nccwpck_require__(59);

function picomatch(glob, options, returnState = false) {
  // default to os.platform()
  if (options && (options.windows === null || options.windows === undefined)) {
    // don't mutate the original options object
    options = { ...options, windows: utils.isWindows() };
  }

  return pico(glob, options, returnState);
}

Object.assign(picomatch, pico);
module.exports = picomatch;


/***/ }),

/***/ 595:
/***/ ((module) => {



const WIN_SLASH = '\\\\/';
const WIN_NO_SLASH = `[^${WIN_SLASH}]`;

const DEFAULT_MAX_EXTGLOB_RECURSION = 0;

/**
 * Posix glob regex
 */

const DOT_LITERAL = '\\.';
const PLUS_LITERAL = '\\+';
const QMARK_LITERAL = '\\?';
const SLASH_LITERAL = '\\/';
const ONE_CHAR = '(?=.)';
const QMARK = '[^/]';
const END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
const START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
const DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
const NO_DOT = `(?!${DOT_LITERAL})`;
const NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
const NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
const NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
const QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
const STAR = `${QMARK}*?`;
const SEP = '/';

const POSIX_CHARS = {
  DOT_LITERAL,
  PLUS_LITERAL,
  QMARK_LITERAL,
  SLASH_LITERAL,
  ONE_CHAR,
  QMARK,
  END_ANCHOR,
  DOTS_SLASH,
  NO_DOT,
  NO_DOTS,
  NO_DOT_SLASH,
  NO_DOTS_SLASH,
  QMARK_NO_DOT,
  STAR,
  START_ANCHOR,
  SEP
};

/**
 * Windows glob regex
 */

const WINDOWS_CHARS = {
  ...POSIX_CHARS,

  SLASH_LITERAL: `[${WIN_SLASH}]`,
  QMARK: WIN_NO_SLASH,
  STAR: `${WIN_NO_SLASH}*?`,
  DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
  NO_DOT: `(?!${DOT_LITERAL})`,
  NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
  NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
  START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
  END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
  SEP: '\\'
};

/**
 * POSIX Bracket Regex
 */

const POSIX_REGEX_SOURCE = {
  __proto__: null,
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  ascii: '\\x00-\\x7F',
  blank: ' \\t',
  cntrl: '\\x00-\\x1F\\x7F',
  digit: '0-9',
  graph: '\\x21-\\x7E',
  lower: 'a-z',
  print: '\\x20-\\x7E ',
  punct: '\\-!"#$%&\'()\\*+,./:;<=>?@[\\]^_`{|}~',
  space: ' \\t\\r\\n\\v\\f',
  upper: 'A-Z',
  word: 'A-Za-z0-9_',
  xdigit: 'A-Fa-f0-9'
};

module.exports = {
  DEFAULT_MAX_EXTGLOB_RECURSION,
  MAX_LENGTH: 1024 * 64,
  POSIX_REGEX_SOURCE,

  // regular expressions
  REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
  REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
  REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
  REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
  REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
  REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,

  // Replace globs with equivalent patterns to reduce parsing time.
  REPLACEMENTS: {
    __proto__: null,
    '***': '*',
    '**/**': '**',
    '**/**/**': '**'
  },

  // Digits
  CHAR_0: 48, /* 0 */
  CHAR_9: 57, /* 9 */

  // Alphabet chars.
  CHAR_UPPERCASE_A: 65, /* A */
  CHAR_LOWERCASE_A: 97, /* a */
  CHAR_UPPERCASE_Z: 90, /* Z */
  CHAR_LOWERCASE_Z: 122, /* z */

  CHAR_LEFT_PARENTHESES: 40, /* ( */
  CHAR_RIGHT_PARENTHESES: 41, /* ) */

  CHAR_ASTERISK: 42, /* * */

  // Non-alphabetic chars.
  CHAR_AMPERSAND: 38, /* & */
  CHAR_AT: 64, /* @ */
  CHAR_BACKWARD_SLASH: 92, /* \ */
  CHAR_CARRIAGE_RETURN: 13, /* \r */
  CHAR_CIRCUMFLEX_ACCENT: 94, /* ^ */
  CHAR_COLON: 58, /* : */
  CHAR_COMMA: 44, /* , */
  CHAR_DOT: 46, /* . */
  CHAR_DOUBLE_QUOTE: 34, /* " */
  CHAR_EQUAL: 61, /* = */
  CHAR_EXCLAMATION_MARK: 33, /* ! */
  CHAR_FORM_FEED: 12, /* \f */
  CHAR_FORWARD_SLASH: 47, /* / */
  CHAR_GRAVE_ACCENT: 96, /* ` */
  CHAR_HASH: 35, /* # */
  CHAR_HYPHEN_MINUS: 45, /* - */
  CHAR_LEFT_ANGLE_BRACKET: 60, /* < */
  CHAR_LEFT_CURLY_BRACE: 123, /* { */
  CHAR_LEFT_SQUARE_BRACKET: 91, /* [ */
  CHAR_LINE_FEED: 10, /* \n */
  CHAR_NO_BREAK_SPACE: 160, /* \u00A0 */
  CHAR_PERCENT: 37, /* % */
  CHAR_PLUS: 43, /* + */
  CHAR_QUESTION_MARK: 63, /* ? */
  CHAR_RIGHT_ANGLE_BRACKET: 62, /* > */
  CHAR_RIGHT_CURLY_BRACE: 125, /* } */
  CHAR_RIGHT_SQUARE_BRACKET: 93, /* ] */
  CHAR_SEMICOLON: 59, /* ; */
  CHAR_SINGLE_QUOTE: 39, /* ' */
  CHAR_SPACE: 32, /*   */
  CHAR_TAB: 9, /* \t */
  CHAR_UNDERSCORE: 95, /* _ */
  CHAR_VERTICAL_LINE: 124, /* | */
  CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279, /* \uFEFF */

  /**
   * Create EXTGLOB_CHARS
   */

  extglobChars(chars) {
    return {
      '!': { type: 'negate', open: '(?:(?!(?:', close: `))${chars.STAR})` },
      '?': { type: 'qmark', open: '(?:', close: ')?' },
      '+': { type: 'plus', open: '(?:', close: ')+' },
      '*': { type: 'star', open: '(?:', close: ')*' },
      '@': { type: 'at', open: '(?:', close: ')' }
    };
  },

  /**
   * Create GLOB_CHARS
   */

  globChars(win32) {
    return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
  }
};


/***/ }),

/***/ 265:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const constants = __nccwpck_require__(595);
const utils = __nccwpck_require__(59);

/**
 * Constants
 */

const {
  MAX_LENGTH,
  POSIX_REGEX_SOURCE,
  REGEX_NON_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_BACKREF,
  REPLACEMENTS
} = constants;

/**
 * Helpers
 */

const expandRange = (args, options) => {
  if (typeof options.expandRange === 'function') {
    return options.expandRange(...args, options);
  }

  args.sort();
  const value = `[${args.join('-')}]`;

  try {
    /* eslint-disable-next-line no-new */
    new RegExp(value);
  } catch (ex) {
    return args.map(v => utils.escapeRegex(v)).join('..');
  }

  return value;
};

/**
 * Create the message for a syntax error
 */

const syntaxError = (type, char) => {
  return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
};

const splitTopLevel = input => {
  const parts = [];
  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let value = '';
  let escaped = false;

  for (const ch of input) {
    if (escaped === true) {
      value += ch;
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      value += ch;
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      value += ch;
      continue;
    }

    if (quote === 0) {
      if (ch === '[') {
        bracket++;
      } else if (ch === ']' && bracket > 0) {
        bracket--;
      } else if (bracket === 0) {
        if (ch === '(') {
          paren++;
        } else if (ch === ')' && paren > 0) {
          paren--;
        } else if (ch === '|' && paren === 0) {
          parts.push(value);
          value = '';
          continue;
        }
      }
    }

    value += ch;
  }

  parts.push(value);
  return parts;
};

const isPlainBranch = branch => {
  let escaped = false;

  for (const ch of branch) {
    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (/[?*+@!()[\]{}]/.test(ch)) {
      return false;
    }
  }

  return true;
};

const normalizeSimpleBranch = branch => {
  let value = branch.trim();
  let changed = true;

  while (changed === true) {
    changed = false;

    if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
      value = value.slice(2, -1);
      changed = true;
    }
  }

  if (!isPlainBranch(value)) {
    return;
  }

  return value.replace(/\\(.)/g, '$1');
};

const hasRepeatedCharPrefixOverlap = branches => {
  const values = branches.map(normalizeSimpleBranch).filter(Boolean);

  for (let i = 0; i < values.length; i++) {
    for (let j = i + 1; j < values.length; j++) {
      const a = values[i];
      const b = values[j];
      const char = a[0];

      if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
        continue;
      }

      if (a === b || a.startsWith(b) || b.startsWith(a)) {
        return true;
      }
    }
  }

  return false;
};

const parseRepeatedExtglob = (pattern, requireEnd = true) => {
  if ((pattern[0] !== '+' && pattern[0] !== '*') || pattern[1] !== '(') {
    return;
  }

  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let escaped = false;

  for (let i = 1; i < pattern.length; i++) {
    const ch = pattern[i];

    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      continue;
    }

    if (quote === 1) {
      continue;
    }

    if (ch === '[') {
      bracket++;
      continue;
    }

    if (ch === ']' && bracket > 0) {
      bracket--;
      continue;
    }

    if (bracket > 0) {
      continue;
    }

    if (ch === '(') {
      paren++;
      continue;
    }

    if (ch === ')') {
      paren--;

      if (paren === 0) {
        if (requireEnd === true && i !== pattern.length - 1) {
          return;
        }

        return {
          type: pattern[0],
          body: pattern.slice(2, i),
          end: i
        };
      }
    }
  }
};

const buildCharClassStar = chars => {
  const source = chars.length === 1
    ? utils.escapeRegex(chars[0])
    : `[${chars.map(ch => utils.escapeRegex(ch)).join('')}]`;

  return `${source}*`;
};

const getStarExtglobSequenceChars = pattern => {
  let index = 0;
  const chars = [];

  while (index < pattern.length) {
    const match = parseRepeatedExtglob(pattern.slice(index), false);

    if (!match || match.type !== '*') {
      return;
    }

    const branches = splitTopLevel(match.body).map(branch => branch.trim());
    if (branches.length !== 1) {
      return;
    }

    const branch = normalizeSimpleBranch(branches[0]);
    if (!branch || branch.length !== 1) {
      return;
    }

    chars.push(branch);
    index += match.end + 1;
  }

  if (chars.length < 1) {
    return;
  }

  return chars;
};

const repeatedExtglobRecursion = pattern => {
  let depth = 0;
  let value = pattern.trim();
  let match = parseRepeatedExtglob(value);

  while (match) {
    depth++;
    value = match.body.trim();
    match = parseRepeatedExtglob(value);
  }

  return depth;
};

const analyzeRepeatedExtglob = (body, options) => {
  if (options.maxExtglobRecursion === false) {
    return { risky: false };
  }

  const max =
    typeof options.maxExtglobRecursion === 'number'
      ? options.maxExtglobRecursion
      : constants.DEFAULT_MAX_EXTGLOB_RECURSION;

  const branches = splitTopLevel(body).map(branch => branch.trim());

  if (branches.length > 1) {
    if (
      branches.some(branch => branch === '') ||
      branches.some(branch => /^[*?]+$/.test(branch)) ||
      hasRepeatedCharPrefixOverlap(branches)
    ) {
      return { risky: true };
    }
  }

  // A repeated extglob is "risky" (prone to catastrophic backtracking) when a
  // branch is itself a `*(...)` sequence, since that nests an unbounded quantifier
  // inside the outer `+(...)`/`*(...)`. When *every* branch reduces to single
  // characters we can emit one flat, ReDoS-safe character class that preserves the
  // meaning of ALL branches (e.g. `+(*(a)|*(b))` -> `[ab]*`), rather than dropping
  // every branch but the first.
  const safeChars = [];
  let sawStarSequence = false;
  let combinable = true;

  for (const branch of branches) {
    const chars = getStarExtglobSequenceChars(branch);
    if (chars) {
      sawStarSequence = true;
      safeChars.push(...chars);
      continue;
    }

    const literal = normalizeSimpleBranch(branch);
    if (literal && literal.length === 1) {
      safeChars.push(literal);
      continue;
    }

    combinable = false;

    if (repeatedExtglobRecursion(branch) > max) {
      return { risky: true };
    }
  }

  if (sawStarSequence) {
    return combinable
      ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) }
      : { risky: true };
  }

  return { risky: false };
};

/**
 * Parse the given input string.
 * @param {String} input
 * @param {Object} options
 * @return {Object}
 */

const parse = (input, options) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected a string');
  }

  input = REPLACEMENTS[input] || input;

  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;

  let len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  const bos = { type: 'bos', value: '', output: opts.prepend || '' };
  const tokens = [bos];

  const capture = opts.capture ? '' : '?:';

  // create constants based on platform, for windows or posix
  const PLATFORM_CHARS = constants.globChars(opts.windows);
  const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);

  const {
    DOT_LITERAL,
    PLUS_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOT_SLASH,
    NO_DOTS_SLASH,
    QMARK,
    QMARK_NO_DOT,
    STAR,
    START_ANCHOR
  } = PLATFORM_CHARS;

  const globstar = opts => {
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const nodot = opts.dot ? '' : NO_DOT;
  const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
  let star = opts.bash === true ? globstar(opts) : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  // minimatch options support
  if (typeof opts.noext === 'boolean') {
    opts.noextglob = opts.noext;
  }

  const state = {
    input,
    index: -1,
    start: 0,
    dot: opts.dot === true,
    consumed: '',
    output: '',
    prefix: '',
    backtrack: false,
    negated: false,
    brackets: 0,
    braces: 0,
    parens: 0,
    quotes: 0,
    globstar: false,
    tokens
  };

  input = utils.removePrefix(input, state);
  len = input.length;

  const extglobs = [];
  const braces = [];
  const stack = [];
  let prev = bos;
  let value;

  /**
   * Tokenizing helpers
   */

  const eos = () => state.index === len - 1;
  const peek = state.peek = (n = 1) => input[state.index + n];
  const advance = state.advance = () => input[++state.index] || '';
  const remaining = () => input.slice(state.index + 1);
  const consume = (value = '', num = 0) => {
    state.consumed += value;
    state.index += num;
  };

  const append = token => {
    state.output += token.output != null ? token.output : token.value;
    consume(token.value);
  };

  const negate = () => {
    let count = 1;

    while (peek() === '!' && (peek(2) !== '(' || peek(3) === '?')) {
      advance();
      state.start++;
      count++;
    }

    if (count % 2 === 0) {
      return false;
    }

    state.negated = true;
    state.start++;
    return true;
  };

  const increment = type => {
    state[type]++;
    stack.push(type);
  };

  const decrement = type => {
    state[type]--;
    stack.pop();
  };

  /**
   * Push tokens onto the tokens array. This helper speeds up
   * tokenizing by 1) helping us avoid backtracking as much as possible,
   * and 2) helping us avoid creating extra tokens when consecutive
   * characters are plain text. This improves performance and simplifies
   * lookbehinds.
   */

  const push = tok => {
    if (prev.type === 'globstar') {
      const isBrace = state.braces > 0 && (tok.type === 'comma' || tok.type === 'brace');
      const isExtglob = tok.extglob === true || (extglobs.length && (tok.type === 'pipe' || tok.type === 'paren'));

      if (tok.type !== 'slash' && tok.type !== 'paren' && !isBrace && !isExtglob) {
        state.output = state.output.slice(0, -prev.output.length);
        prev.type = 'star';
        prev.value = '*';
        prev.output = star;
        state.output += prev.output;
      }
    }

    if (extglobs.length && tok.type !== 'paren') {
      extglobs[extglobs.length - 1].inner += tok.value;
    }

    if (tok.value || tok.output) append(tok);
    if (prev && prev.type === 'text' && tok.type === 'text') {
      prev.output = (prev.output || prev.value) + tok.value;
      prev.value += tok.value;
      return;
    }

    tok.prev = prev;
    tokens.push(tok);
    prev = tok;
  };

  const extglobOpen = (type, value) => {
    const token = { ...EXTGLOB_CHARS[value], conditions: 1, inner: '' };

    token.prev = prev;
    token.parens = state.parens;
    token.output = state.output;
    token.startIndex = state.index;
    token.tokensIndex = tokens.length;
    const output = (opts.capture ? '(' : '') + token.open;

    increment('parens');
    push({ type, value, output: state.output ? '' : ONE_CHAR });
    push({ type: 'paren', extglob: true, value: advance(), output });
    extglobs.push(token);
  };

  const extglobClose = token => {
    const literal = input.slice(token.startIndex, state.index + 1);
    const body = input.slice(token.startIndex + 2, state.index);
    const analysis = analyzeRepeatedExtglob(body, opts);

    if ((token.type === 'plus' || token.type === 'star') && analysis.risky) {
      const safeOutput = analysis.safeOutput
        ? (token.output ? '' : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput)
        : undefined;
      const open = tokens[token.tokensIndex];

      open.type = 'text';
      open.value = literal;
      open.output = safeOutput || utils.escapeRegex(literal);

      for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
        tokens[i].value = '';
        tokens[i].output = '';
        delete tokens[i].suffix;
      }

      state.output = token.output + open.output;
      state.backtrack = true;

      push({ type: 'paren', extglob: true, value, output: '' });
      decrement('parens');
      return;
    }

    let output = token.close + (opts.capture ? ')' : '');
    let rest;

    if (token.type === 'negate') {
      let extglobStar = star;

      if (token.inner && token.inner.length > 1 && token.inner.includes('/')) {
        extglobStar = globstar(opts);
      }

      if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
        output = token.close = `)$))${extglobStar}`;
      }

      if (token.inner.includes('*') && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
        // Any non-magical string (`.ts`) or even nested expression (`.{ts,tsx}`) can follow after the closing parenthesis.
        // In this case, we need to parse the string and use it in the output of the original pattern.
        // Suitable patterns: `/!(*.d).ts`, `/!(*.d).{ts,tsx}`, `**/!(*-dbg).@(js)`.
        //
        // Disabling the `fastpaths` option due to a problem with parsing strings as `.ts` in the pattern like `**/!(*.d).ts`.
        const expression = parse(rest, { ...options, fastpaths: false }).output;

        output = token.close = `)${expression})${extglobStar})`;
      }

      if (token.prev.type === 'bos') {
        state.negatedExtglob = true;
      }
    }

    push({ type: 'paren', extglob: true, value, output });
    decrement('parens');
  };

  /**
   * Fast paths
   */

  if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
    let backslashes = false;

    let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
      if (first === '\\') {
        backslashes = true;
        return m;
      }

      if (first === '?') {
        if (esc) {
          return esc + first + (rest ? QMARK.repeat(rest.length) : '');
        }
        if (index === 0) {
          return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : '');
        }
        return QMARK.repeat(chars.length);
      }

      if (first === '.') {
        return DOT_LITERAL.repeat(chars.length);
      }

      if (first === '*') {
        if (esc) {
          return esc + first + (rest ? star : '');
        }
        return star;
      }
      return esc ? m : `\\${m}`;
    });

    if (backslashes === true) {
      if (opts.unescape === true) {
        output = output.replace(/\\/g, '');
      } else {
        output = output.replace(/\\+/g, m => {
          return m.length % 2 === 0 ? '\\\\' : (m ? '\\' : '');
        });
      }
    }

    if (output === input && opts.contains === true) {
      state.output = input;
      return state;
    }

    state.output = utils.wrapOutput(output, state, options);
    return state;
  }

  /**
   * Tokenize input until we reach end-of-string
   */

  while (!eos()) {
    value = advance();

    if (value === '\u0000') {
      continue;
    }

    /**
     * Escaped characters
     */

    if (value === '\\') {
      const next = peek();

      if (next === '/' && opts.bash !== true) {
        continue;
      }

      if (next === '.' || next === ';') {
        continue;
      }

      if (!next) {
        value += '\\';
        push({ type: 'text', value });
        continue;
      }

      // collapse slashes to reduce potential for exploits
      const match = /^\\+/.exec(remaining());
      let slashes = 0;

      if (match && match[0].length > 2) {
        slashes = match[0].length;
        state.index += slashes;
        if (slashes % 2 !== 0) {
          value += '\\';
        }
      }

      if (opts.unescape === true) {
        value = advance();
      } else {
        value += advance();
      }

      if (state.brackets === 0) {
        push({ type: 'text', value });
        continue;
      }
    }

    /**
     * If we're inside a regex character class, continue
     * until we reach the closing bracket.
     */

    if (state.brackets > 0 && (value !== ']' || prev.value === '[' || prev.value === '[^')) {
      if (opts.posix !== false && value === ':') {
        const inner = prev.value.slice(1);
        if (inner.includes('[')) {
          prev.posix = true;

          if (inner.includes(':')) {
            const idx = prev.value.lastIndexOf('[');
            const pre = prev.value.slice(0, idx);
            const rest = prev.value.slice(idx + 2);
            const posix = POSIX_REGEX_SOURCE[rest];
            if (posix) {
              prev.value = pre + posix;
              state.backtrack = true;
              advance();

              if (!bos.output && tokens.indexOf(prev) === 1) {
                bos.output = ONE_CHAR;
              }
              continue;
            }
          }
        }
      }

      if ((value === '[' && peek() !== ':') || (value === '-' && peek() === ']')) {
        value = `\\${value}`;
      }

      if (value === ']' && (prev.value === '[' || prev.value === '[^')) {
        value = `\\${value}`;
      }

      if (opts.posix === true && value === '!' && prev.value === '[') {
        value = '^';
      }

      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * If we're inside a quoted string, continue
     * until we reach the closing double quote.
     */

    if (state.quotes === 1 && value !== '"') {
      value = utils.escapeRegex(value);
      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * Double quotes
     */

    if (value === '"') {
      state.quotes = state.quotes === 1 ? 0 : 1;
      if (opts.keepQuotes === true) {
        push({ type: 'text', value });
      }
      continue;
    }

    /**
     * Parentheses
     */

    if (value === '(') {
      increment('parens');
      push({ type: 'paren', value });
      continue;
    }

    if (value === ')') {
      if (state.parens === 0 && opts.strictBrackets === true) {
        throw new SyntaxError(syntaxError('opening', '('));
      }

      const extglob = extglobs[extglobs.length - 1];
      if (extglob && state.parens === extglob.parens + 1) {
        extglobClose(extglobs.pop());
        continue;
      }

      push({ type: 'paren', value, output: state.parens ? ')' : '\\)' });
      decrement('parens');
      continue;
    }

    /**
     * Square brackets
     */

    if (value === '[') {
      if (opts.nobracket === true || !remaining().includes(']')) {
        if (opts.nobracket !== true && opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('closing', ']'));
        }

        value = `\\${value}`;
      } else {
        increment('brackets');
      }

      push({ type: 'bracket', value });
      continue;
    }

    if (value === ']') {
      if (opts.nobracket === true || (prev && prev.type === 'bracket' && prev.value.length === 1)) {
        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      if (state.brackets === 0) {
        if (opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('opening', '['));
        }

        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      decrement('brackets');

      const prevValue = prev.value.slice(1);
      if (prev.posix !== true && prevValue[0] === '^' && !prevValue.includes('/')) {
        value = `/${value}`;
      }

      prev.value += value;
      append({ value });

      // when literal brackets are explicitly disabled
      // assume we should match with a regex character class
      if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
        continue;
      }

      const escaped = utils.escapeRegex(prev.value);
      state.output = state.output.slice(0, -prev.value.length);

      // when literal brackets are explicitly enabled
      // assume we should escape the brackets to match literal characters
      if (opts.literalBrackets === true) {
        state.output += escaped;
        prev.value = escaped;
        continue;
      }

      // when the user specifies nothing, try to match both
      prev.value = `(${capture}${escaped}|${prev.value})`;
      state.output += prev.value;
      continue;
    }

    /**
     * Braces
     */

    if (value === '{' && opts.nobrace !== true) {
      increment('braces');

      const open = {
        type: 'brace',
        value,
        output: '(',
        outputIndex: state.output.length,
        tokensIndex: state.tokens.length
      };

      braces.push(open);
      push(open);
      continue;
    }

    if (value === '}') {
      const brace = braces[braces.length - 1];

      if (opts.nobrace === true || !brace) {
        push({ type: 'text', value, output: value });
        continue;
      }

      let output = ')';

      if (brace.dots === true) {
        const arr = tokens.slice();
        const range = [];

        for (let i = arr.length - 1; i >= 0; i--) {
          tokens.pop();
          if (arr[i].type === 'brace') {
            break;
          }
          if (arr[i].type !== 'dots') {
            range.unshift(arr[i].value);
          }
        }

        output = expandRange(range, opts);
        state.backtrack = true;
      }

      if (brace.comma !== true && brace.dots !== true) {
        const out = state.output.slice(0, brace.outputIndex);
        const toks = state.tokens.slice(brace.tokensIndex);
        brace.value = brace.output = '\\{';
        value = output = '\\}';
        state.output = out;
        for (const t of toks) {
          state.output += (t.output || t.value);
        }
      }

      push({ type: 'brace', value, output });
      decrement('braces');
      braces.pop();
      continue;
    }

    /**
     * Pipes
     */

    if (value === '|') {
      if (extglobs.length > 0) {
        extglobs[extglobs.length - 1].conditions++;
      }
      push({ type: 'text', value });
      continue;
    }

    /**
     * Commas
     */

    if (value === ',') {
      let output = value;

      const brace = braces[braces.length - 1];
      if (brace && stack[stack.length - 1] === 'braces') {
        brace.comma = true;
        output = '|';
      }

      push({ type: 'comma', value, output });
      continue;
    }

    /**
     * Slashes
     */

    if (value === '/') {
      // if the beginning of the glob is "./", advance the start
      // to the current index, and don't add the "./" characters
      // to the state. This greatly simplifies lookbehinds when
      // checking for BOS characters like "!" and "." (not "./")
      if (prev.type === 'dot' && state.index === state.start + 1) {
        state.start = state.index + 1;
        state.consumed = '';
        state.output = '';
        tokens.pop();
        prev = bos; // reset "prev" to the first token
        continue;
      }

      push({ type: 'slash', value, output: SLASH_LITERAL });
      continue;
    }

    /**
     * Dots
     */

    if (value === '.') {
      if (state.braces > 0 && prev.type === 'dot') {
        if (prev.value === '.') prev.output = DOT_LITERAL;
        const brace = braces[braces.length - 1];
        prev.type = 'dots';
        prev.output += value;
        prev.value += value;
        brace.dots = true;
        continue;
      }

      if ((state.braces + state.parens) === 0 && prev.type !== 'bos' && prev.type !== 'slash') {
        push({ type: 'text', value, output: DOT_LITERAL });
        continue;
      }

      push({ type: 'dot', value, output: DOT_LITERAL });
      continue;
    }

    /**
     * Question marks
     */

    if (value === '?') {
      const isGroup = prev && prev.value === '(';
      if (!isGroup && opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('qmark', value);
        continue;
      }

      if (prev && prev.type === 'paren') {
        const next = peek();
        let output = value;

        if ((prev.value === '(' && !/[!=<:]/.test(next)) || (next === '<' && !/<([!=]|\w+>)/.test(remaining()))) {
          output = `\\${value}`;
        }

        push({ type: 'text', value, output });
        continue;
      }

      if (opts.dot !== true && (prev.type === 'slash' || prev.type === 'bos')) {
        push({ type: 'qmark', value, output: QMARK_NO_DOT });
        continue;
      }

      push({ type: 'qmark', value, output: QMARK });
      continue;
    }

    /**
     * Exclamation
     */

    if (value === '!') {
      if (opts.noextglob !== true && peek() === '(') {
        if (peek(2) !== '?' || !/[!=<:]/.test(peek(3))) {
          extglobOpen('negate', value);
          continue;
        }
      }

      if (opts.nonegate !== true && state.index === 0) {
        negate();
        continue;
      }
    }

    /**
     * Plus
     */

    if (value === '+') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('plus', value);
        continue;
      }

      if ((prev && prev.value === '(') || opts.regex === false) {
        push({ type: 'plus', value, output: PLUS_LITERAL });
        continue;
      }

      if ((prev && (prev.type === 'bracket' || prev.type === 'paren' || prev.type === 'brace')) || state.parens > 0) {
        push({ type: 'plus', value });
        continue;
      }

      push({ type: 'plus', value: PLUS_LITERAL });
      continue;
    }

    /**
     * Plain text
     */

    if (value === '@') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        push({ type: 'at', extglob: true, value, output: '' });
        continue;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Plain text
     */

    if (value !== '*') {
      if (value === '$' || value === '^') {
        value = `\\${value}`;
      }

      const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
      if (match) {
        value += match[0];
        state.index += match[0].length;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Stars
     */

    if (prev && (prev.type === 'globstar' || prev.star === true)) {
      prev.type = 'star';
      prev.star = true;
      prev.value += value;
      prev.output = star;
      state.backtrack = true;
      state.globstar = true;
      consume(value);
      continue;
    }

    let rest = remaining();
    if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
      extglobOpen('star', value);
      continue;
    }

    if (prev.type === 'star') {
      if (opts.noglobstar === true) {
        consume(value);
        continue;
      }

      const prior = prev.prev;
      const before = prior.prev;
      const isStart = prior.type === 'slash' || prior.type === 'bos';
      const afterStar = before && (before.type === 'star' || before.type === 'globstar');

      if (opts.bash === true && (!isStart || (rest[0] && rest[0] !== '/'))) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      const isBrace = state.braces > 0 && (prior.type === 'comma' || prior.type === 'brace');
      const isExtglob = extglobs.length && (prior.type === 'pipe' || prior.type === 'paren');
      if (!isStart && prior.type !== 'paren' && !isBrace && !isExtglob) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      // strip consecutive `/**/`
      while (rest.slice(0, 3) === '/**') {
        const after = input[state.index + 4];
        if (after && after !== '/') {
          break;
        }
        rest = rest.slice(3);
        consume('/**', 3);
      }

      // A globstar followed only by balanced closing parens is at the logical end of patterns like
      // `test(/utils/**)` and `test?(/utils/**)`. Treat it as EOS so the trailing `/**` can match its
      // parent path, except in negated extglobs where that would change the exclusion semantics.
      const isEnd = eos() || (
        state.parens > 0
        && rest === ')'.repeat(state.parens)
        && !extglobs.some(extglob => extglob.type === 'negate')
      );

      if (prior.type === 'bos' && eos()) {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = globstar(opts);
        state.output = prev.output;
        state.globstar = true;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && !afterStar && isEnd) {
        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = globstar(opts) + (opts.strictSlashes ? ')' : '|$)');
        prev.value += value;
        state.globstar = true;
        state.output += prior.output + prev.output;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && rest[0] === '/') {
        const end = rest[1] !== void 0 ? '|$' : '';

        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
        prev.value += value;

        state.output += prior.output + prev.output;
        state.globstar = true;

        consume(value + advance());

        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      if (prior.type === 'bos' && rest[0] === '/') {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
        state.output = prev.output;
        state.globstar = true;
        consume(value + advance());
        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      // remove single star from output
      state.output = state.output.slice(0, -prev.output.length);

      // reset previous token to globstar
      prev.type = 'globstar';
      prev.output = globstar(opts);
      prev.value += value;

      // reset output with globstar
      state.output += prev.output;
      state.globstar = true;
      consume(value);
      continue;
    }

    const token = { type: 'star', value, output: star };

    if (opts.bash === true) {
      token.output = '.*?';
      if (prev.type === 'bos' || prev.type === 'slash') {
        token.output = nodot + token.output;
      }
      push(token);
      continue;
    }

    if (prev && (prev.type === 'bracket' || prev.type === 'paren') && opts.regex === true) {
      token.output = value;
      push(token);
      continue;
    }

    if (state.index === state.start || prev.type === 'slash' || prev.type === 'dot') {
      if (prev.type === 'dot') {
        state.output += NO_DOT_SLASH;
        prev.output += NO_DOT_SLASH;

      } else if (opts.dot === true) {
        state.output += NO_DOTS_SLASH;
        prev.output += NO_DOTS_SLASH;

      } else {
        state.output += nodot;
        prev.output += nodot;
      }

      if (peek() !== '*') {
        state.output += ONE_CHAR;
        prev.output += ONE_CHAR;
      }
    }

    push(token);
  }

  while (state.brackets > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ']'));
    state.output = utils.escapeLast(state.output, '[');
    decrement('brackets');
  }

  while (state.parens > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ')'));
    state.output = utils.escapeLast(state.output, '(');
    decrement('parens');
  }

  while (state.braces > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', '}'));
    state.output = utils.escapeLast(state.output, '{');
    decrement('braces');
  }

  if (opts.strictSlashes !== true && (prev.type === 'star' || prev.type === 'bracket')) {
    push({ type: 'maybe_slash', value: '', output: `${SLASH_LITERAL}?` });
  }

  // rebuild the output if we had to backtrack at any point
  if (state.backtrack === true) {
    state.output = '';

    for (const token of state.tokens) {
      state.output += token.output != null ? token.output : token.value;

      if (token.suffix) {
        state.output += token.suffix;
      }
    }
  }

  return state;
};

/**
 * Fast paths for creating regular expressions for common glob patterns.
 * This can significantly speed up processing and has very little downside
 * impact when none of the fast paths match.
 */

parse.fastpaths = (input, options) => {
  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
  const len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  input = REPLACEMENTS[input] || input;

  // create constants based on platform, for windows or posix
  const {
    DOT_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOTS,
    NO_DOTS_SLASH,
    STAR,
    START_ANCHOR
  } = constants.globChars(opts.windows);

  const nodot = opts.dot ? NO_DOTS : NO_DOT;
  const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
  const capture = opts.capture ? '' : '?:';
  const state = { negated: false, prefix: '' };
  let star = opts.bash === true ? '.*?' : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  const globstar = opts => {
    if (opts.noglobstar === true) return star;
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const create = str => {
    switch (str) {
      case '*':
        return `${nodot}${ONE_CHAR}${star}`;

      case '.*':
        return `${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*.*':
        return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*/*':
        return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;

      case '**':
        return nodot + globstar(opts);

      case '**/*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;

      case '**/*.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '**/.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;

      default: {
        const match = /^(.*?)\.(\w+)$/.exec(str);
        if (!match) return;

        const source = create(match[1]);
        if (!source) return;

        return source + DOT_LITERAL + match[2];
      }
    }
  };

  const output = utils.removePrefix(input, state);
  let source = create(output);

  if (source && opts.strictSlashes !== true) {
    source += `${SLASH_LITERAL}?`;
  }

  return source;
};

module.exports = parse;


/***/ }),

/***/ 16:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const scan = __nccwpck_require__(781);
const parse = __nccwpck_require__(265);
const utils = __nccwpck_require__(59);
const constants = __nccwpck_require__(595);
const isObject = val => val && typeof val === 'object' && !Array.isArray(val);

/**
 * Creates a matcher function from one or more glob patterns. The
 * returned function takes a string to match as its first argument,
 * and returns true if the string is a match. The returned matcher
 * function also takes a boolean as the second argument that, when true,
 * returns an object with additional information.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch(glob[, options]);
 *
 * const isMatch = picomatch('*.!(*a)');
 * console.log(isMatch('a.a')); //=> false
 * console.log(isMatch('a.b')); //=> true
 *
 * // For environments without `node.js`, `picomatch/posix` provides you a dependency-free matcher, without automatic OS detection.
 * const picomatch = require('picomatch/posix');
 * // the same API, defaulting to posix paths
 * const isMatch = picomatch('a/*');
 * console.log(isMatch('a\\b')); //=> false
 * console.log(isMatch('a/b')); //=> true
 *
 * // you can still configure the matcher function to accept windows paths
 * const isMatch = picomatch('a/*', { options: windows });
 * console.log(isMatch('a\\b')); //=> true
 * console.log(isMatch('a/b')); //=> true
 * ```
 * @name picomatch
 * @param {String|Array} `globs` One or more glob patterns.
 * @param {Object=} `options`
 * @return {Function=} Returns a matcher function.
 * @api public
 */

const picomatch = (glob, options, returnState = false) => {
  if (Array.isArray(glob)) {
    const fns = glob.map(input => picomatch(input, options, returnState));
    const arrayMatcher = str => {
      for (const isMatch of fns) {
        const state = isMatch(str);
        if (state) return state;
      }
      return false;
    };
    return arrayMatcher;
  }

  const isState = isObject(glob) && glob.tokens && glob.input;

  if (glob === '' || (typeof glob !== 'string' && !isState)) {
    throw new TypeError('Expected pattern to be a non-empty string');
  }

  const opts = options || {};
  const posix = opts.windows;
  const regex = isState
    ? picomatch.compileRe(glob, options)
    : picomatch.makeRe(glob, options, false, true);

  const state = regex.state;
  delete regex.state;

  let isIgnored = () => false;
  if (opts.ignore) {
    const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
    isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
  }

  const matcher = (input, returnObject = false) => {
    const { isMatch, match, output } = picomatch.test(input, regex, options, { glob, posix });
    const result = { glob, state, regex, posix, input, output, match, isMatch };

    if (typeof opts.onResult === 'function') {
      opts.onResult(result);
    }

    if (isMatch === false) {
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (isIgnored(input)) {
      if (typeof opts.onIgnore === 'function') {
        opts.onIgnore(result);
      }
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (typeof opts.onMatch === 'function') {
      opts.onMatch(result);
    }
    return returnObject ? result : true;
  };

  if (returnState) {
    matcher.state = state;
  }

  return matcher;
};

/**
 * Test `input` with the given `regex`. This is used by the main
 * `picomatch()` function to test the input string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.test(input, regex[, options]);
 *
 * console.log(picomatch.test('foo/bar', /^(?:([^/]*?)\/([^/]*?))$/));
 * // { isMatch: true, match: [ 'foo/', 'foo', 'bar' ], output: 'foo/bar' }
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp} `regex`
 * @return {Object} Returns an object with matching info.
 * @api public
 */

picomatch.test = (input, regex, options, { glob, posix } = {}) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected input to be a string');
  }

  if (input === '') {
    return { isMatch: false, output: '' };
  }

  const opts = options || {};
  const format = opts.format || (posix ? utils.toPosixSlashes : null);
  let match = input === glob;
  let output = (match && format) ? format(input) : input;

  if (match === false) {
    output = format ? format(input) : input;
    match = output === glob;
  }

  if (match === false || opts.capture === true) {
    if (opts.matchBase === true || opts.basename === true) {
      match = picomatch.matchBase(input, regex, options, posix);
    } else {
      match = regex.exec(output);
    }
  }

  return { isMatch: Boolean(match), match, output };
};

/**
 * Match the basename of a filepath.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.matchBase(input, glob[, options]);
 * console.log(picomatch.matchBase('foo/bar.js', '*.js'); // true
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp|String} `glob` Glob pattern or regex created by [.makeRe](#makeRe).
 * @return {Boolean}
 * @api public
 */

picomatch.matchBase = (input, glob, options, posix = options && options.windows) => {
  const regex = glob instanceof RegExp ? glob : picomatch.makeRe(glob, options);
  return regex.test(utils.basename(input, { windows: posix }));
};

/**
 * Returns true if **any** of the given glob `patterns` match the specified `string`.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.isMatch(string, patterns[, options]);
 *
 * console.log(picomatch.isMatch('a.a', ['b.*', '*.a'])); //=> true
 * console.log(picomatch.isMatch('a.a', 'b.*')); //=> false
 * ```
 * @param {String|Array} str The string to test.
 * @param {String|Array} patterns One or more glob patterns to use for matching.
 * @param {Object} [options] See available [options](#options).
 * @return {Boolean} Returns true if any patterns match `str`
 * @api public
 */

picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);

/**
 * Parse a glob pattern to create the source string for a regular
 * expression.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const result = picomatch.parse(pattern[, options]);
 * ```
 * @param {String} `pattern`
 * @param {Object} `options`
 * @return {Object} Returns an object with useful properties and output to be used as a regex source string.
 * @api public
 */

picomatch.parse = (pattern, options) => {
  if (Array.isArray(pattern)) return pattern.map(p => picomatch.parse(p, options));
  return parse(pattern, { ...options, fastpaths: false });
};

/**
 * Scan a glob pattern to separate the pattern into segments.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.scan(input[, options]);
 *
 * const result = picomatch.scan('!./foo/*.js');
 * console.log(result);
 * { prefix: '!./',
 *   input: '!./foo/*.js',
 *   start: 3,
 *   base: 'foo',
 *   glob: '*.js',
 *   isBrace: false,
 *   isBracket: false,
 *   isGlob: true,
 *   isExtglob: false,
 *   isGlobstar: false,
 *   negated: true }
 * ```
 * @param {String} `input` Glob pattern to scan.
 * @param {Object} `options`
 * @return {Object} Returns an object with
 * @api public
 */

picomatch.scan = (input, options) => scan(input, options);

/**
 * Compile a regular expression from the `state` object returned by the
 * [parse()](#parse) method.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const state = picomatch.parse('*.js');
 * // picomatch.compileRe(state[, options]);
 *
 * console.log(picomatch.compileRe(state));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {Object} `state`
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Intended for implementors, this argument allows you to return the raw output from the parser.
 * @param {Boolean} `returnState` Adds the state to a `state` property on the returned regex. Useful for implementors and debugging.
 * @return {RegExp}
 * @api public
 */

picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
  if (returnOutput === true) {
    return state.output;
  }

  const opts = options || {};
  const prepend = opts.contains ? '' : '^';
  const append = opts.contains ? '' : '$';

  let source = `${prepend}(?:${state.output})${append}`;
  if (state && state.negated === true) {
    source = `^(?!${source}).*$`;
  }

  const regex = picomatch.toRegex(source, options);
  if (returnState === true) {
    regex.state = state;
  }

  return regex;
};

/**
 * Create a regular expression from a parsed glob pattern.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.makeRe(state[, options]);
 *
 * const result = picomatch.makeRe('*.js');
 * console.log(result);
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `state` The object returned from the `.parse` method.
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Implementors may use this argument to return the compiled output, instead of a regular expression. This is not exposed on the options to prevent end-users from mutating the result.
 * @param {Boolean} `returnState` Implementors may use this argument to return the state from the parsed glob with the returned regular expression.
 * @return {RegExp} Returns a regex created from the given pattern.
 * @api public
 */

picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
  if (!input || typeof input !== 'string') {
    throw new TypeError('Expected a non-empty string');
  }

  let parsed = { negated: false, fastpaths: true };

  if (options.fastpaths !== false && (input[0] === '.' || input[0] === '*')) {
    parsed.output = parse.fastpaths(input, options);
  }

  if (!parsed.output) {
    parsed = parse(input, options);
  }

  return picomatch.compileRe(parsed, options, returnOutput, returnState);
};

/**
 * Create a regular expression from the given regex source string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.toRegex(source[, options]);
 *
 * const { output } = picomatch.parse('*.js');
 * console.log(picomatch.toRegex(output));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `source` Regular expression source string.
 * @param {Object} `options`
 * @return {RegExp}
 * @api public
 */

picomatch.toRegex = (source, options) => {
  try {
    const opts = options || {};
    return new RegExp(source, opts.flags || (opts.nocase ? 'i' : ''));
  } catch (err) {
    if (options && options.debug === true) throw err;
    return /$^/;
  }
};

/**
 * Picomatch constants.
 * @return {Object}
 */

picomatch.constants = constants;

/**
 * Expose "picomatch"
 */

module.exports = picomatch;


/***/ }),

/***/ 781:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const utils = __nccwpck_require__(59);
const {
  CHAR_ASTERISK,             /* * */
  CHAR_AT,                   /* @ */
  CHAR_BACKWARD_SLASH,       /* \ */
  CHAR_COMMA,                /* , */
  CHAR_DOT,                  /* . */
  CHAR_EXCLAMATION_MARK,     /* ! */
  CHAR_FORWARD_SLASH,        /* / */
  CHAR_LEFT_CURLY_BRACE,     /* { */
  CHAR_LEFT_PARENTHESES,     /* ( */
  CHAR_LEFT_SQUARE_BRACKET,  /* [ */
  CHAR_PLUS,                 /* + */
  CHAR_QUESTION_MARK,        /* ? */
  CHAR_RIGHT_CURLY_BRACE,    /* } */
  CHAR_RIGHT_PARENTHESES,    /* ) */
  CHAR_RIGHT_SQUARE_BRACKET  /* ] */
} = __nccwpck_require__(595);

const isPathSeparator = code => {
  return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
};

const depth = token => {
  if (token.isPrefix !== true) {
    token.depth = token.isGlobstar ? Infinity : 1;
  }
};

/**
 * Quickly scans a glob pattern and returns an object with a handful of
 * useful properties, like `isGlob`, `path` (the leading non-glob, if it exists),
 * `glob` (the actual pattern), `negated` (true if the path starts with `!` but not
 * with `!(`) and `negatedExtglob` (true if the path starts with `!(`).
 *
 * ```js
 * const pm = require('picomatch');
 * console.log(pm.scan('foo/bar/*.js'));
 * { isGlob: true, input: 'foo/bar/*.js', base: 'foo/bar', glob: '*.js' }
 * ```
 * @param {String} `str`
 * @param {Object} `options`
 * @return {Object} Returns an object with tokens and regex source string.
 * @api public
 */

const scan = (input, options) => {
  const opts = options || {};

  const length = input.length - 1;
  const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
  const slashes = [];
  const tokens = [];
  const parts = [];

  let str = input;
  let index = -1;
  let start = 0;
  let lastIndex = 0;
  let isBrace = false;
  let isBracket = false;
  let isGlob = false;
  let isExtglob = false;
  let isGlobstar = false;
  let braceEscaped = false;
  let backslashes = false;
  let negated = false;
  let negatedExtglob = false;
  let finished = false;
  let braces = 0;
  let prev;
  let code;
  let token = { value: '', depth: 0, isGlob: false };

  const eos = () => index >= length;
  const peek = () => str.charCodeAt(index + 1);
  const advance = () => {
    prev = code;
    return str.charCodeAt(++index);
  };

  while (index < length) {
    code = advance();
    let next;

    if (code === CHAR_BACKWARD_SLASH) {
      backslashes = token.backslashes = true;
      code = advance();

      if (code === CHAR_LEFT_CURLY_BRACE) {
        braceEscaped = true;
      }
      continue;
    }

    if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
      braces++;

      while (eos() !== true && (code = advance())) {
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          continue;
        }

        if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (braceEscaped !== true && code === CHAR_COMMA) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (code === CHAR_RIGHT_CURLY_BRACE) {
          braces--;

          if (braces === 0) {
            braceEscaped = false;
            isBrace = token.isBrace = true;
            finished = true;
            break;
          }
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (code === CHAR_FORWARD_SLASH) {
      slashes.push(index);
      tokens.push(token);
      token = { value: '', depth: 0, isGlob: false };

      if (finished === true) continue;
      if (prev === CHAR_DOT && index === (start + 1)) {
        start += 2;
        continue;
      }

      lastIndex = index + 1;
      continue;
    }

    if (opts.noext !== true) {
      const isExtglobChar = code === CHAR_PLUS
        || code === CHAR_AT
        || code === CHAR_ASTERISK
        || code === CHAR_QUESTION_MARK
        || code === CHAR_EXCLAMATION_MARK;

      if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
        isGlob = token.isGlob = true;
        isExtglob = token.isExtglob = true;
        finished = true;
        if (code === CHAR_EXCLAMATION_MARK && index === start) {
          negatedExtglob = true;
        }

        if (scanToEnd === true) {
          let parens = 0;

          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }

            if (code === CHAR_LEFT_PARENTHESES) {
              parens++;
              continue;
            }

            if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
              finished = true;
              break;
            }
          }
          continue;
        }
        break;
      }
    }

    if (code === CHAR_ASTERISK) {
      if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_QUESTION_MARK) {
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_LEFT_SQUARE_BRACKET) {
      while (eos() !== true && (next = advance())) {
        if (next === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (next === CHAR_RIGHT_SQUARE_BRACKET) {
          isBracket = token.isBracket = true;
          isGlob = token.isGlob = true;
          finished = true;
          break;
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
      negated = token.negated = true;
      start++;
      continue;
    }

    if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
      isGlob = token.isGlob = true;

      if (scanToEnd === true) {
        let parens = 1;

        while (eos() !== true && (code = advance())) {
          if (code === CHAR_BACKWARD_SLASH) {
            backslashes = token.backslashes = true;
            advance();
            continue;
          }

          if (code === CHAR_LEFT_PARENTHESES) {
            parens++;
            continue;
          }

          if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
            finished = true;
            break;
          }
        }
        continue;
      }
      break;
    }

    if (isGlob === true) {
      finished = true;

      if (scanToEnd === true) {
        continue;
      }

      break;
    }
  }

  if (opts.noext === true) {
    isExtglob = false;
    isGlob = false;
  }

  let base = str;
  let prefix = '';
  let glob = '';

  if (start > 0) {
    prefix = str.slice(0, start);
    str = str.slice(start);
    lastIndex -= start;
  }

  if (base && isGlob === true && lastIndex > 0) {
    base = str.slice(0, lastIndex);
    glob = str.slice(lastIndex);
  } else if (isGlob === true) {
    base = '';
    glob = str;
  } else {
    base = str;
  }

  if (base && base !== '' && base !== '/' && base !== str) {
    if (isPathSeparator(base.charCodeAt(base.length - 1))) {
      base = base.slice(0, -1);
    }
  }

  if (opts.unescape === true) {
    if (glob) glob = utils.removeBackslashes(glob);

    if (base && backslashes === true) {
      base = utils.removeBackslashes(base);
    }
  }

  const state = {
    prefix,
    input,
    start,
    base,
    glob,
    isBrace,
    isBracket,
    isGlob,
    isExtglob,
    isGlobstar,
    negated,
    negatedExtglob
  };

  if (opts.tokens === true) {
    state.maxDepth = 0;
    if (!isPathSeparator(code)) {
      tokens.push(token);
    }
    state.tokens = tokens;
  }

  if (opts.parts === true || opts.tokens === true) {
    let prevIndex;

    for (let idx = 0; idx < slashes.length; idx++) {
      const n = prevIndex !== undefined ? prevIndex + 1 : start;
      const i = slashes[idx];
      const value = input.slice(n, i);
      if (opts.tokens) {
        if (idx === 0 && start !== 0) {
          tokens[idx].isPrefix = true;
          tokens[idx].value = prefix;
        } else {
          tokens[idx].value = value;
        }
        depth(tokens[idx]);
        state.maxDepth += tokens[idx].depth;
      }
      if (i >= start) {
        parts.push(value);
        prevIndex = i;
      }
    }

    const n = prevIndex !== undefined ? prevIndex + 1 : start;
    const value = input.slice(n);
    parts.push(value);

    if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
      tokens[tokens.length - 1].value = value;
      depth(tokens[tokens.length - 1]);
      state.maxDepth += tokens[tokens.length - 1].depth;
    }

    state.slashes = slashes;
    state.parts = parts;
  }

  return state;
};

module.exports = scan;


/***/ }),

/***/ 59:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

/*global navigator*/


const {
  REGEX_BACKSLASH,
  REGEX_REMOVE_BACKSLASH,
  REGEX_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_GLOBAL
} = __nccwpck_require__(595);

exports.isObject = val => val !== null && typeof val === 'object' && !Array.isArray(val);
exports.hasRegexChars = str => REGEX_SPECIAL_CHARS.test(str);
exports.isRegexChar = str => str.length === 1 && exports.hasRegexChars(str);
exports.escapeRegex = str => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, '\\$1');
exports.toPosixSlashes = str => str.replace(REGEX_BACKSLASH, '/');

exports.isWindows = () => {
  if (typeof navigator !== 'undefined' && navigator.platform) {
    const platform = navigator.platform.toLowerCase();
    return platform === 'win32' || platform === 'windows';
  }

  if (typeof process !== 'undefined' && process.platform) {
    return process.platform === 'win32';
  }

  return false;
};

exports.removeBackslashes = str => {
  return str.replace(REGEX_REMOVE_BACKSLASH, match => {
    return match === '\\' ? '' : match;
  });
};

exports.escapeLast = (input, char, lastIdx) => {
  const idx = input.lastIndexOf(char, lastIdx);
  if (idx === -1) return input;
  if (input[idx - 1] === '\\') return exports.escapeLast(input, char, idx - 1);
  return `${input.slice(0, idx)}\\${input.slice(idx)}`;
};

exports.removePrefix = (input, state = {}) => {
  let output = input;
  if (output.startsWith('./')) {
    output = output.slice(2);
    state.prefix = './';
  }
  return output;
};

exports.wrapOutput = (input, state = {}, options = {}) => {
  const prepend = options.contains ? '' : '^';
  const append = options.contains ? '' : '$';

  let output = `${prepend}(?:${input})${append}`;
  if (state.negated === true) {
    output = `(?:^(?!${output}).*$)`;
  }
  return output;
};

exports.basename = (path, { windows } = {}) => {
  const segs = path.split(windows ? /[\\/]/ : '/');
  const last = segs[segs.length - 1];

  if (last === '') {
    return segs[segs.length - 2];
  }

  return last;
};


/***/ }),

/***/ 800:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

var __webpack_unused_export__;

__webpack_unused_export__ = ({ value: true });
exports.wT = __webpack_unused_export__ = void 0;
const ed5 = __nccwpck_require__(950);
const ed2 = __nccwpck_require__(488);
const NSed3 = __nccwpck_require__(699);
var isS = ed5.isS;
var isChar10 = ed5.isChar;
var isNameStartChar = ed5.isNameStartChar;
var isNameChar = ed5.isNameChar;
var S_LIST = ed5.S_LIST;
var NAME_RE = ed5.NAME_RE;
var isChar11 = ed2.isChar;
var isNCNameStartChar = NSed3.isNCNameStartChar;
var isNCNameChar = NSed3.isNCNameChar;
var NC_NAME_RE = NSed3.NC_NAME_RE;
const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";
const XMLNS_NAMESPACE = "http://www.w3.org/2000/xmlns/";
const rootNS = {
    // eslint-disable-next-line @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-assignment
    __proto__: null,
    xml: XML_NAMESPACE,
    xmlns: XMLNS_NAMESPACE,
};
const XML_ENTITIES = {
    // eslint-disable-next-line @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-assignment
    __proto__: null,
    amp: "&",
    gt: ">",
    lt: "<",
    quot: "\"",
    apos: "'",
};
// EOC: end-of-chunk
const EOC = -1;
const NL_LIKE = -2;
const S_BEGIN = 0; // Initial state.
const S_BEGIN_WHITESPACE = 1; // leading whitespace
const S_DOCTYPE = 2; // <!DOCTYPE
const S_DOCTYPE_QUOTE = 3; // <!DOCTYPE "//blah
const S_DTD = 4; // <!DOCTYPE "//blah" [ ...
const S_DTD_QUOTED = 5; // <!DOCTYPE "//blah" [ "foo
const S_DTD_OPEN_WAKA = 6;
const S_DTD_OPEN_WAKA_BANG = 7;
const S_DTD_COMMENT = 8; // <!--
const S_DTD_COMMENT_ENDING = 9; // <!-- blah -
const S_DTD_COMMENT_ENDED = 10; // <!-- blah --
const S_DTD_PI = 11; // <?
const S_DTD_PI_ENDING = 12; // <?hi "there" ?
const S_TEXT = 13; // general stuff
const S_ENTITY = 14; // &amp and such
const S_OPEN_WAKA = 15; // <
const S_OPEN_WAKA_BANG = 16; // <!...
const S_COMMENT = 17; // <!--
const S_COMMENT_ENDING = 18; // <!-- blah -
const S_COMMENT_ENDED = 19; // <!-- blah --
const S_CDATA = 20; // <![CDATA[ something
const S_CDATA_ENDING = 21; // ]
const S_CDATA_ENDING_2 = 22; // ]]
const S_PI_FIRST_CHAR = 23; // <?hi, first char
const S_PI_REST = 24; // <?hi, rest of the name
const S_PI_BODY = 25; // <?hi there
const S_PI_ENDING = 26; // <?hi "there" ?
const S_XML_DECL_NAME_START = 27; // <?xml
const S_XML_DECL_NAME = 28; // <?xml foo
const S_XML_DECL_EQ = 29; // <?xml foo=
const S_XML_DECL_VALUE_START = 30; // <?xml foo=
const S_XML_DECL_VALUE = 31; // <?xml foo="bar"
const S_XML_DECL_SEPARATOR = 32; // <?xml foo="bar"
const S_XML_DECL_ENDING = 33; // <?xml ... ?
const S_OPEN_TAG = 34; // <strong
const S_OPEN_TAG_SLASH = 35; // <strong /
const S_ATTRIB = 36; // <a
const S_ATTRIB_NAME = 37; // <a foo
const S_ATTRIB_NAME_SAW_WHITE = 38; // <a foo _
const S_ATTRIB_VALUE = 39; // <a foo=
const S_ATTRIB_VALUE_QUOTED = 40; // <a foo="bar
const S_ATTRIB_VALUE_CLOSED = 41; // <a foo="bar"
const S_ATTRIB_VALUE_UNQUOTED = 42; // <a foo=bar
const S_CLOSE_TAG = 43; // </a
const S_CLOSE_TAG_SAW_WHITE = 44; // </a   >
const TAB = 9;
const NL = 0xA;
const CR = 0xD;
const SPACE = 0x20;
const BANG = 0x21;
const DQUOTE = 0x22;
const AMP = 0x26;
const SQUOTE = 0x27;
const MINUS = 0x2D;
const FORWARD_SLASH = 0x2F;
const SEMICOLON = 0x3B;
const LESS = 0x3C;
const EQUAL = 0x3D;
const GREATER = 0x3E;
const QUESTION = 0x3F;
const OPEN_BRACKET = 0x5B;
const CLOSE_BRACKET = 0x5D;
const NEL = 0x85;
const LS = 0x2028; // Line Separator
const isQuote = (c) => c === DQUOTE || c === SQUOTE;
const QUOTES = [DQUOTE, SQUOTE];
const DOCTYPE_TERMINATOR = [...QUOTES, OPEN_BRACKET, GREATER];
const DTD_TERMINATOR = [...QUOTES, LESS, CLOSE_BRACKET];
const XML_DECL_NAME_TERMINATOR = [EQUAL, QUESTION, ...S_LIST];
const ATTRIB_VALUE_UNQUOTED_TERMINATOR = [...S_LIST, GREATER, AMP, LESS];
function nsPairCheck(parser, prefix, uri) {
    switch (prefix) {
        case "xml":
            if (uri !== XML_NAMESPACE) {
                parser.fail(`xml prefix must be bound to ${XML_NAMESPACE}.`);
            }
            break;
        case "xmlns":
            if (uri !== XMLNS_NAMESPACE) {
                parser.fail(`xmlns prefix must be bound to ${XMLNS_NAMESPACE}.`);
            }
            break;
        default:
    }
    switch (uri) {
        case XMLNS_NAMESPACE:
            parser.fail(prefix === "" ?
                `the default namespace may not be set to ${uri}.` :
                `may not assign a prefix (even "xmlns") to the URI \
${XMLNS_NAMESPACE}.`);
            break;
        case XML_NAMESPACE:
            switch (prefix) {
                case "xml":
                    // Assinging the XML namespace to "xml" is fine.
                    break;
                case "":
                    parser.fail(`the default namespace may not be set to ${uri}.`);
                    break;
                default:
                    parser.fail("may not assign the xml namespace to another prefix.");
            }
            break;
        default:
    }
}
function nsMappingCheck(parser, mapping) {
    for (const local of Object.keys(mapping)) {
        nsPairCheck(parser, local, mapping[local]);
    }
}
const isNCName = (name) => NC_NAME_RE.test(name);
const isName = (name) => NAME_RE.test(name);
const FORBIDDEN_START = 0;
const FORBIDDEN_BRACKET = 1;
const FORBIDDEN_BRACKET_BRACKET = 2;
/**
 * The list of supported events.
 */
__webpack_unused_export__ = [
    "xmldecl",
    "text",
    "processinginstruction",
    "doctype",
    "comment",
    "opentagstart",
    "attribute",
    "opentag",
    "closetag",
    "cdata",
    "error",
    "end",
    "ready",
];
const EVENT_NAME_TO_HANDLER_NAME = {
    xmldecl: "xmldeclHandler",
    text: "textHandler",
    processinginstruction: "piHandler",
    doctype: "doctypeHandler",
    comment: "commentHandler",
    opentagstart: "openTagStartHandler",
    attribute: "attributeHandler",
    opentag: "openTagHandler",
    closetag: "closeTagHandler",
    cdata: "cdataHandler",
    error: "errorHandler",
    end: "endHandler",
    ready: "readyHandler",
};
// eslint-disable-next-line @typescript-eslint/ban-types
class SaxesParser {
    /**
     * @param opt The parser options.
     */
    constructor(opt) {
        this.opt = opt !== null && opt !== void 0 ? opt : {};
        this.fragmentOpt = !!this.opt.fragment;
        const xmlnsOpt = this.xmlnsOpt = !!this.opt.xmlns;
        this.trackPosition = this.opt.position !== false;
        this.fileName = this.opt.fileName;
        if (xmlnsOpt) {
            // This is the function we use to perform name checks on PIs and entities.
            // When namespaces are used, colons are not allowed in PI target names or
            // entity names. So the check depends on whether namespaces are used. See:
            //
            // https://www.w3.org/XML/xml-names-19990114-errata.html
            // NE08
            //
            this.nameStartCheck = isNCNameStartChar;
            this.nameCheck = isNCNameChar;
            this.isName = isNCName;
            // eslint-disable-next-line @typescript-eslint/unbound-method
            this.processAttribs = this.processAttribsNS;
            // eslint-disable-next-line @typescript-eslint/unbound-method
            this.pushAttrib = this.pushAttribNS;
            // eslint-disable-next-line @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-assignment
            this.ns = Object.assign({ __proto__: null }, rootNS);
            const additional = this.opt.additionalNamespaces;
            if (additional != null) {
                nsMappingCheck(this, additional);
                Object.assign(this.ns, additional);
            }
        }
        else {
            this.nameStartCheck = isNameStartChar;
            this.nameCheck = isNameChar;
            this.isName = isName;
            // eslint-disable-next-line @typescript-eslint/unbound-method
            this.processAttribs = this.processAttribsPlain;
            // eslint-disable-next-line @typescript-eslint/unbound-method
            this.pushAttrib = this.pushAttribPlain;
        }
        //
        // The order of the members in this table needs to correspond to the state
        // numbers given to the states that correspond to the methods being recorded
        // here.
        //
        this.stateTable = [
            /* eslint-disable @typescript-eslint/unbound-method */
            this.sBegin,
            this.sBeginWhitespace,
            this.sDoctype,
            this.sDoctypeQuote,
            this.sDTD,
            this.sDTDQuoted,
            this.sDTDOpenWaka,
            this.sDTDOpenWakaBang,
            this.sDTDComment,
            this.sDTDCommentEnding,
            this.sDTDCommentEnded,
            this.sDTDPI,
            this.sDTDPIEnding,
            this.sText,
            this.sEntity,
            this.sOpenWaka,
            this.sOpenWakaBang,
            this.sComment,
            this.sCommentEnding,
            this.sCommentEnded,
            this.sCData,
            this.sCDataEnding,
            this.sCDataEnding2,
            this.sPIFirstChar,
            this.sPIRest,
            this.sPIBody,
            this.sPIEnding,
            this.sXMLDeclNameStart,
            this.sXMLDeclName,
            this.sXMLDeclEq,
            this.sXMLDeclValueStart,
            this.sXMLDeclValue,
            this.sXMLDeclSeparator,
            this.sXMLDeclEnding,
            this.sOpenTag,
            this.sOpenTagSlash,
            this.sAttrib,
            this.sAttribName,
            this.sAttribNameSawWhite,
            this.sAttribValue,
            this.sAttribValueQuoted,
            this.sAttribValueClosed,
            this.sAttribValueUnquoted,
            this.sCloseTag,
            this.sCloseTagSawWhite,
            /* eslint-enable @typescript-eslint/unbound-method */
        ];
        this._init();
    }
    /**
     * Indicates whether or not the parser is closed. If ``true``, wait for
     * the ``ready`` event to write again.
     */
    get closed() {
        return this._closed;
    }
    _init() {
        var _a;
        this.openWakaBang = "";
        this.text = "";
        this.name = "";
        this.piTarget = "";
        this.entity = "";
        this.q = null;
        this.tags = [];
        this.tag = null;
        this.topNS = null;
        this.chunk = "";
        this.chunkPosition = 0;
        this.i = 0;
        this.prevI = 0;
        this.carriedFromPrevious = undefined;
        this.forbiddenState = FORBIDDEN_START;
        this.attribList = [];
        // The logic is organized so as to minimize the need to check
        // this.opt.fragment while parsing.
        const { fragmentOpt } = this;
        this.state = fragmentOpt ? S_TEXT : S_BEGIN;
        // We want these to be all true if we are dealing with a fragment.
        this.reportedTextBeforeRoot = this.reportedTextAfterRoot = this.closedRoot =
            this.sawRoot = fragmentOpt;
        // An XML declaration is intially possible only when parsing whole
        // documents.
        this.xmlDeclPossible = !fragmentOpt;
        this.xmlDeclExpects = ["version"];
        this.entityReturnState = undefined;
        let { defaultXMLVersion } = this.opt;
        if (defaultXMLVersion === undefined) {
            if (this.opt.forceXMLVersion === true) {
                throw new Error("forceXMLVersion set but defaultXMLVersion is not set");
            }
            defaultXMLVersion = "1.0";
        }
        this.setXMLVersion(defaultXMLVersion);
        this.positionAtNewLine = 0;
        this.doctype = false;
        this._closed = false;
        this.xmlDecl = {
            version: undefined,
            encoding: undefined,
            standalone: undefined,
        };
        this.line = 1;
        this.column = 0;
        this.ENTITIES = Object.create(XML_ENTITIES);
        (_a = this.readyHandler) === null || _a === void 0 ? void 0 : _a.call(this);
    }
    /**
     * The stream position the parser is currently looking at. This field is
     * zero-based.
     *
     * This field is not based on counting Unicode characters but is to be
     * interpreted as a plain index into a JavaScript string.
     */
    get position() {
        return this.chunkPosition + this.i;
    }
    /**
     * The column number of the next character to be read by the parser.  *
     * This field is zero-based. (The first column in a line is 0.)
     *
     * This field reports the index at which the next character would be in the
     * line if the line were represented as a JavaScript string.  Note that this
     * *can* be different to a count based on the number of *Unicode characters*
     * due to how JavaScript handles astral plane characters.
     *
     * See [[column]] for a number that corresponds to a count of Unicode
     * characters.
     */
    get columnIndex() {
        return this.position - this.positionAtNewLine;
    }
    /**
     * Set an event listener on an event. The parser supports one handler per
     * event type. If you try to set an event handler over an existing handler,
     * the old handler is silently overwritten.
     *
     * @param name The event to listen to.
     *
     * @param handler The handler to set.
     */
    on(name, handler) {
        // eslint-disable-next-line @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-member-access
        this[EVENT_NAME_TO_HANDLER_NAME[name]] = handler;
    }
    /**
     * Unset an event handler.
     *
     * @parma name The event to stop listening to.
     */
    off(name) {
        // eslint-disable-next-line @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-member-access
        this[EVENT_NAME_TO_HANDLER_NAME[name]] = undefined;
    }
    /**
     * Make an error object. The error object will have a message that contains
     * the ``fileName`` option passed at the creation of the parser. If position
     * tracking was turned on, it will also have line and column number
     * information.
     *
     * @param message The message describing the error to report.
     *
     * @returns An error object with a properly formatted message.
     */
    makeError(message) {
        var _a;
        let msg = (_a = this.fileName) !== null && _a !== void 0 ? _a : "";
        if (this.trackPosition) {
            if (msg.length > 0) {
                msg += ":";
            }
            msg += `${this.line}:${this.column}`;
        }
        if (msg.length > 0) {
            msg += ": ";
        }
        return new Error(msg + message);
    }
    /**
     * Report a parsing error. This method is made public so that client code may
     * check for issues that are outside the scope of this project and can report
     * errors.
     *
     * @param message The error to report.
     *
     * @returns this
     */
    fail(message) {
        const err = this.makeError(message);
        const handler = this.errorHandler;
        if (handler === undefined) {
            throw err;
        }
        else {
            handler(err);
        }
        return this;
    }
    /**
     * Write a XML data to the parser.
     *
     * @param chunk The XML data to write.
     *
     * @returns this
     */
    // We do need object for the type here. Yes, it often causes problems
    // but not in this case.
    write(chunk) {
        if (this.closed) {
            return this.fail("cannot write after close; assign an onready handler.");
        }
        let end = false;
        if (chunk === null) {
            // We cannot return immediately because carriedFromPrevious may need
            // processing.
            end = true;
            chunk = "";
        }
        else if (typeof chunk === "object") {
            chunk = chunk.toString();
        }
        // We checked if performing a pre-decomposition of the string into an array
        // of single complete characters (``Array.from(chunk)``) would be faster
        // than the current repeated calls to ``charCodeAt``. As of August 2018, it
        // isn't. (There may be Node-specific code that would perform faster than
        // ``Array.from`` but don't want to be dependent on Node.)
        if (this.carriedFromPrevious !== undefined) {
            // The previous chunk had char we must carry over.
            chunk = `${this.carriedFromPrevious}${chunk}`;
            this.carriedFromPrevious = undefined;
        }
        let limit = chunk.length;
        const lastCode = chunk.charCodeAt(limit - 1);
        if (!end &&
            // A trailing CR or surrogate must be carried over to the next
            // chunk.
            (lastCode === CR || (lastCode >= 0xD800 && lastCode <= 0xDBFF))) {
            // The chunk ends with a character that must be carried over. We cannot
            // know how to handle it until we get the next chunk or the end of the
            // stream. So save it for later.
            this.carriedFromPrevious = chunk[limit - 1];
            limit--;
            chunk = chunk.slice(0, limit);
        }
        const { stateTable } = this;
        this.chunk = chunk;
        this.i = 0;
        while (this.i < limit) {
            // eslint-disable-next-line @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-argument
            stateTable[this.state].call(this);
        }
        this.chunkPosition += limit;
        return end ? this.end() : this;
    }
    /**
     * Close the current stream. Perform final well-formedness checks and reset
     * the parser tstate.
     *
     * @returns this
     */
    close() {
        return this.write(null);
    }
    /**
     * Get a single code point out of the current chunk. This updates the current
     * position if we do position tracking.
     *
     * This is the algorithm to use for XML 1.0.
     *
     * @returns The character read.
     */
    getCode10() {
        const { chunk, i } = this;
        this.prevI = i;
        // Yes, we do this instead of doing this.i++. Doing it this way, we do not
        // read this.i again, which is a bit faster.
        this.i = i + 1;
        if (i >= chunk.length) {
            return EOC;
        }
        // Using charCodeAt and handling the surrogates ourselves is faster
        // than using codePointAt.
        const code = chunk.charCodeAt(i);
        this.column++;
        if (code < 0xD800) {
            if (code >= SPACE || code === TAB) {
                return code;
            }
            switch (code) {
                case NL:
                    this.line++;
                    this.column = 0;
                    this.positionAtNewLine = this.position;
                    return NL;
                case CR:
                    // We may get NaN if we read past the end of the chunk, which is fine.
                    if (chunk.charCodeAt(i + 1) === NL) {
                        // A \r\n sequence is converted to \n so we have to skip over the
                        // next character. We already know it has a size of 1 so ++ is fine
                        // here.
                        this.i = i + 2;
                    }
                    // Otherwise, a \r is just converted to \n, so we don't have to skip
                    // ahead.
                    // In either case, \r becomes \n.
                    this.line++;
                    this.column = 0;
                    this.positionAtNewLine = this.position;
                    return NL_LIKE;
                default:
                    // If we get here, then code < SPACE and it is not NL CR or TAB.
                    this.fail("disallowed character.");
                    return code;
            }
        }
        if (code > 0xDBFF) {
            // This is a specialized version of isChar10 that takes into account
            // that in this context code > 0xDBFF and code <= 0xFFFF. So it does not
            // test cases that don't need testing.
            if (!(code >= 0xE000 && code <= 0xFFFD)) {
                this.fail("disallowed character.");
            }
            return code;
        }
        const final = 0x10000 + ((code - 0xD800) * 0x400) +
            (chunk.charCodeAt(i + 1) - 0xDC00);
        this.i = i + 2;
        // This is a specialized version of isChar10 that takes into account that in
        // this context necessarily final >= 0x10000.
        if (final > 0x10FFFF) {
            this.fail("disallowed character.");
        }
        return final;
    }
    /**
     * Get a single code point out of the current chunk. This updates the current
     * position if we do position tracking.
     *
     * This is the algorithm to use for XML 1.1.
     *
     * @returns {number} The character read.
     */
    getCode11() {
        const { chunk, i } = this;
        this.prevI = i;
        // Yes, we do this instead of doing this.i++. Doing it this way, we do not
        // read this.i again, which is a bit faster.
        this.i = i + 1;
        if (i >= chunk.length) {
            return EOC;
        }
        // Using charCodeAt and handling the surrogates ourselves is faster
        // than using codePointAt.
        const code = chunk.charCodeAt(i);
        this.column++;
        if (code < 0xD800) {
            if ((code > 0x1F && code < 0x7F) || (code > 0x9F && code !== LS) ||
                code === TAB) {
                return code;
            }
            switch (code) {
                case NL: // 0xA
                    this.line++;
                    this.column = 0;
                    this.positionAtNewLine = this.position;
                    return NL;
                case CR: { // 0xD
                    // We may get NaN if we read past the end of the chunk, which is
                    // fine.
                    const next = chunk.charCodeAt(i + 1);
                    if (next === NL || next === NEL) {
                        // A CR NL or CR NEL sequence is converted to NL so we have to skip
                        // over the next character. We already know it has a size of 1.
                        this.i = i + 2;
                    }
                    // Otherwise, a CR is just converted to NL, no skip.
                }
                /* yes, fall through */
                case NEL: // 0x85
                case LS: // Ox2028
                    this.line++;
                    this.column = 0;
                    this.positionAtNewLine = this.position;
                    return NL_LIKE;
                default:
                    this.fail("disallowed character.");
                    return code;
            }
        }
        if (code > 0xDBFF) {
            // This is a specialized version of isCharAndNotRestricted that takes into
            // account that in this context code > 0xDBFF and code <= 0xFFFF. So it
            // does not test cases that don't need testing.
            if (!(code >= 0xE000 && code <= 0xFFFD)) {
                this.fail("disallowed character.");
            }
            return code;
        }
        const final = 0x10000 + ((code - 0xD800) * 0x400) +
            (chunk.charCodeAt(i + 1) - 0xDC00);
        this.i = i + 2;
        // This is a specialized version of isCharAndNotRestricted that takes into
        // account that in this context necessarily final >= 0x10000.
        if (final > 0x10FFFF) {
            this.fail("disallowed character.");
        }
        return final;
    }
    /**
     * Like ``getCode`` but with the return value normalized so that ``NL`` is
     * returned for ``NL_LIKE``.
     */
    getCodeNorm() {
        const c = this.getCode();
        return c === NL_LIKE ? NL : c;
    }
    unget() {
        this.i = this.prevI;
        this.column--;
    }
    /**
     * Capture characters into a buffer until encountering one of a set of
     * characters.
     *
     * @param chars An array of codepoints. Encountering a character in the array
     * ends the capture. (``chars`` may safely contain ``NL``.)
     *
     * @return The character code that made the capture end, or ``EOC`` if we hit
     * the end of the chunk. The return value cannot be NL_LIKE: NL is returned
     * instead.
     */
    captureTo(chars) {
        let { i: start } = this;
        const { chunk } = this;
        // eslint-disable-next-line no-constant-condition
        while (true) {
            const c = this.getCode();
            const isNLLike = c === NL_LIKE;
            const final = isNLLike ? NL : c;
            if (final === EOC || chars.includes(final)) {
                this.text += chunk.slice(start, this.prevI);
                return final;
            }
            if (isNLLike) {
                this.text += `${chunk.slice(start, this.prevI)}\n`;
                start = this.i;
            }
        }
    }
    /**
     * Capture characters into a buffer until encountering a character.
     *
     * @param char The codepoint that ends the capture. **NOTE ``char`` MAY NOT
     * CONTAIN ``NL``.** Passing ``NL`` will result in buggy behavior.
     *
     * @return ``true`` if we ran into the character. Otherwise, we ran into the
     * end of the current chunk.
     */
    captureToChar(char) {
        let { i: start } = this;
        const { chunk } = this;
        // eslint-disable-next-line no-constant-condition
        while (true) {
            let c = this.getCode();
            switch (c) {
                case NL_LIKE:
                    this.text += `${chunk.slice(start, this.prevI)}\n`;
                    start = this.i;
                    c = NL;
                    break;
                case EOC:
                    this.text += chunk.slice(start);
                    return false;
                default:
            }
            if (c === char) {
                this.text += chunk.slice(start, this.prevI);
                return true;
            }
        }
    }
    /**
     * Capture characters that satisfy ``isNameChar`` into the ``name`` field of
     * this parser.
     *
     * @return The character code that made the test fail, or ``EOC`` if we hit
     * the end of the chunk. The return value cannot be NL_LIKE: NL is returned
     * instead.
     */
    captureNameChars() {
        const { chunk, i: start } = this;
        // eslint-disable-next-line no-constant-condition
        while (true) {
            const c = this.getCode();
            if (c === EOC) {
                this.name += chunk.slice(start);
                return EOC;
            }
            // NL is not a name char so we don't have to test specifically for it.
            if (!isNameChar(c)) {
                this.name += chunk.slice(start, this.prevI);
                return c === NL_LIKE ? NL : c;
            }
        }
    }
    /**
     * Skip white spaces.
     *
     * @return The character that ended the skip, or ``EOC`` if we hit
     * the end of the chunk. The return value cannot be NL_LIKE: NL is returned
     * instead.
     */
    skipSpaces() {
        // eslint-disable-next-line no-constant-condition
        while (true) {
            const c = this.getCodeNorm();
            if (c === EOC || !isS(c)) {
                return c;
            }
        }
    }
    setXMLVersion(version) {
        this.currentXMLVersion = version;
        /*  eslint-disable @typescript-eslint/unbound-method */
        if (version === "1.0") {
            this.isChar = isChar10;
            this.getCode = this.getCode10;
        }
        else {
            this.isChar = isChar11;
            this.getCode = this.getCode11;
        }
        /* eslint-enable @typescript-eslint/unbound-method */
    }
    // STATE ENGINE METHODS
    // This needs to be a state separate from S_BEGIN_WHITESPACE because we want
    // to be sure never to come back to this state later.
    sBegin() {
        // We are essentially peeking at the first character of the chunk. Since
        // S_BEGIN can be in effect only when we start working on the first chunk,
        // the index at which we must look is necessarily 0. Note also that the
        // following test does not depend on decoding surrogates.
        // If the initial character is 0xFEFF, ignore it.
        if (this.chunk.charCodeAt(0) === 0xFEFF) {
            this.i++;
            this.column++;
        }
        this.state = S_BEGIN_WHITESPACE;
    }
    sBeginWhitespace() {
        // We need to know whether we've encountered spaces or not because as soon
        // as we run into a space, an XML declaration is no longer possible. Rather
        // than slow down skipSpaces even in places where we don't care whether it
        // skipped anything or not, we check whether prevI is equal to the value of
        // i from before we skip spaces.
        const iBefore = this.i;
        const c = this.skipSpaces();
        if (this.prevI !== iBefore) {
            this.xmlDeclPossible = false;
        }
        switch (c) {
            case LESS:
                this.state = S_OPEN_WAKA;
                // We could naively call closeText but in this state, it is not normal
                // to have text be filled with any data.
                if (this.text.length !== 0) {
                    throw new Error("no-empty text at start");
                }
                break;
            case EOC:
                break;
            default:
                this.unget();
                this.state = S_TEXT;
                this.xmlDeclPossible = false;
        }
    }
    sDoctype() {
        var _a;
        const c = this.captureTo(DOCTYPE_TERMINATOR);
        switch (c) {
            case GREATER: {
                (_a = this.doctypeHandler) === null || _a === void 0 ? void 0 : _a.call(this, this.text);
                this.text = "";
                this.state = S_TEXT;
                this.doctype = true; // just remember that we saw it.
                break;
            }
            case EOC:
                break;
            default:
                this.text += String.fromCodePoint(c);
                if (c === OPEN_BRACKET) {
                    this.state = S_DTD;
                }
                else if (isQuote(c)) {
                    this.state = S_DOCTYPE_QUOTE;
                    this.q = c;
                }
        }
    }
    sDoctypeQuote() {
        const q = this.q;
        if (this.captureToChar(q)) {
            this.text += String.fromCodePoint(q);
            this.q = null;
            this.state = S_DOCTYPE;
        }
    }
    sDTD() {
        const c = this.captureTo(DTD_TERMINATOR);
        if (c === EOC) {
            return;
        }
        this.text += String.fromCodePoint(c);
        if (c === CLOSE_BRACKET) {
            this.state = S_DOCTYPE;
        }
        else if (c === LESS) {
            this.state = S_DTD_OPEN_WAKA;
        }
        else if (isQuote(c)) {
            this.state = S_DTD_QUOTED;
            this.q = c;
        }
    }
    sDTDQuoted() {
        const q = this.q;
        if (this.captureToChar(q)) {
            this.text += String.fromCodePoint(q);
            this.state = S_DTD;
            this.q = null;
        }
    }
    sDTDOpenWaka() {
        const c = this.getCodeNorm();
        this.text += String.fromCodePoint(c);
        switch (c) {
            case BANG:
                this.state = S_DTD_OPEN_WAKA_BANG;
                this.openWakaBang = "";
                break;
            case QUESTION:
                this.state = S_DTD_PI;
                break;
            default:
                this.state = S_DTD;
        }
    }
    sDTDOpenWakaBang() {
        const char = String.fromCodePoint(this.getCodeNorm());
        const owb = this.openWakaBang += char;
        this.text += char;
        if (owb !== "-") {
            this.state = owb === "--" ? S_DTD_COMMENT : S_DTD;
            this.openWakaBang = "";
        }
    }
    sDTDComment() {
        if (this.captureToChar(MINUS)) {
            this.text += "-";
            this.state = S_DTD_COMMENT_ENDING;
        }
    }
    sDTDCommentEnding() {
        const c = this.getCodeNorm();
        this.text += String.fromCodePoint(c);
        this.state = c === MINUS ? S_DTD_COMMENT_ENDED : S_DTD_COMMENT;
    }
    sDTDCommentEnded() {
        const c = this.getCodeNorm();
        this.text += String.fromCodePoint(c);
        if (c === GREATER) {
            this.state = S_DTD;
        }
        else {
            this.fail("malformed comment.");
            // <!-- blah -- bloo --> will be recorded as
            // a comment of " blah -- bloo "
            this.state = S_DTD_COMMENT;
        }
    }
    sDTDPI() {
        if (this.captureToChar(QUESTION)) {
            this.text += "?";
            this.state = S_DTD_PI_ENDING;
        }
    }
    sDTDPIEnding() {
        const c = this.getCodeNorm();
        this.text += String.fromCodePoint(c);
        if (c === GREATER) {
            this.state = S_DTD;
        }
    }
    sText() {
        //
        // We did try a version of saxes where the S_TEXT state was split in two
        // states: one for text inside the root element, and one for text
        // outside. This was avoiding having to test this.tags.length to decide
        // what implementation to actually use.
        //
        // Peformance testing on gigabyte-size files did not show any advantage to
        // using the two states solution instead of the current one. Conversely, it
        // made the code a bit more complicated elsewhere. For instance, a comment
        // can appear before the root element so when a comment ended it was
        // necessary to determine whether to return to the S_TEXT state or to the
        // new text-outside-root state.
        //
        if (this.tags.length !== 0) {
            this.handleTextInRoot();
        }
        else {
            this.handleTextOutsideRoot();
        }
    }
    sEntity() {
        // This is essentially a specialized version of captureToChar(SEMICOLON...)
        let { i: start } = this;
        const { chunk } = this;
        // eslint-disable-next-line no-labels, no-restricted-syntax
        loop: 
        // eslint-disable-next-line no-constant-condition
        while (true) {
            switch (this.getCode()) {
                case NL_LIKE:
                    this.entity += `${chunk.slice(start, this.prevI)}\n`;
                    start = this.i;
                    break;
                case SEMICOLON: {
                    const { entityReturnState } = this;
                    const entity = this.entity + chunk.slice(start, this.prevI);
                    this.state = entityReturnState;
                    let parsed;
                    if (entity === "") {
                        this.fail("empty entity name.");
                        parsed = "&;";
                    }
                    else {
                        parsed = this.parseEntity(entity);
                        this.entity = "";
                    }
                    if (entityReturnState !== S_TEXT || this.textHandler !== undefined) {
                        this.text += parsed;
                    }
                    // eslint-disable-next-line no-labels
                    break loop;
                }
                case EOC:
                    this.entity += chunk.slice(start);
                    // eslint-disable-next-line no-labels
                    break loop;
                default:
            }
        }
    }
    sOpenWaka() {
        // Reminder: a state handler is called with at least one character
        // available in the current chunk. So the first call to get code inside of
        // a state handler cannot return ``EOC``. That's why we don't test
        // for it.
        const c = this.getCode();
        // either a /, ?, !, or text is coming next.
        if (isNameStartChar(c)) {
            this.state = S_OPEN_TAG;
            this.unget();
            this.xmlDeclPossible = false;
        }
        else {
            switch (c) {
                case FORWARD_SLASH:
                    this.state = S_CLOSE_TAG;
                    this.xmlDeclPossible = false;
                    break;
                case BANG:
                    this.state = S_OPEN_WAKA_BANG;
                    this.openWakaBang = "";
                    this.xmlDeclPossible = false;
                    break;
                case QUESTION:
                    this.state = S_PI_FIRST_CHAR;
                    break;
                default:
                    this.fail("disallowed character in tag name");
                    this.state = S_TEXT;
                    this.xmlDeclPossible = false;
            }
        }
    }
    sOpenWakaBang() {
        this.openWakaBang += String.fromCodePoint(this.getCodeNorm());
        switch (this.openWakaBang) {
            case "[CDATA[":
                if (!this.sawRoot && !this.reportedTextBeforeRoot) {
                    this.fail("text data outside of root node.");
                    this.reportedTextBeforeRoot = true;
                }
                if (this.closedRoot && !this.reportedTextAfterRoot) {
                    this.fail("text data outside of root node.");
                    this.reportedTextAfterRoot = true;
                }
                this.state = S_CDATA;
                this.openWakaBang = "";
                break;
            case "--":
                this.state = S_COMMENT;
                this.openWakaBang = "";
                break;
            case "DOCTYPE":
                this.state = S_DOCTYPE;
                if (this.doctype || this.sawRoot) {
                    this.fail("inappropriately located doctype declaration.");
                }
                this.openWakaBang = "";
                break;
            default:
                // 7 happens to be the maximum length of the string that can possibly
                // match one of the cases above.
                if (this.openWakaBang.length >= 7) {
                    this.fail("incorrect syntax.");
                }
        }
    }
    sComment() {
        if (this.captureToChar(MINUS)) {
            this.state = S_COMMENT_ENDING;
        }
    }
    sCommentEnding() {
        var _a;
        const c = this.getCodeNorm();
        if (c === MINUS) {
            this.state = S_COMMENT_ENDED;
            (_a = this.commentHandler) === null || _a === void 0 ? void 0 : _a.call(this, this.text);
            this.text = "";
        }
        else {
            this.text += `-${String.fromCodePoint(c)}`;
            this.state = S_COMMENT;
        }
    }
    sCommentEnded() {
        const c = this.getCodeNorm();
        if (c !== GREATER) {
            this.fail("malformed comment.");
            // <!-- blah -- bloo --> will be recorded as
            // a comment of " blah -- bloo "
            this.text += `--${String.fromCodePoint(c)}`;
            this.state = S_COMMENT;
        }
        else {
            this.state = S_TEXT;
        }
    }
    sCData() {
        if (this.captureToChar(CLOSE_BRACKET)) {
            this.state = S_CDATA_ENDING;
        }
    }
    sCDataEnding() {
        const c = this.getCodeNorm();
        if (c === CLOSE_BRACKET) {
            this.state = S_CDATA_ENDING_2;
        }
        else {
            this.text += `]${String.fromCodePoint(c)}`;
            this.state = S_CDATA;
        }
    }
    sCDataEnding2() {
        var _a;
        const c = this.getCodeNorm();
        switch (c) {
            case GREATER: {
                (_a = this.cdataHandler) === null || _a === void 0 ? void 0 : _a.call(this, this.text);
                this.text = "";
                this.state = S_TEXT;
                break;
            }
            case CLOSE_BRACKET:
                this.text += "]";
                break;
            default:
                this.text += `]]${String.fromCodePoint(c)}`;
                this.state = S_CDATA;
        }
    }
    // We need this separate state to check the first character fo the pi target
    // with this.nameStartCheck which allows less characters than this.nameCheck.
    sPIFirstChar() {
        const c = this.getCodeNorm();
        // This is first because in the case where the file is well-formed this is
        // the branch taken. We optimize for well-formedness.
        if (this.nameStartCheck(c)) {
            this.piTarget += String.fromCodePoint(c);
            this.state = S_PI_REST;
        }
        else if (c === QUESTION || isS(c)) {
            this.fail("processing instruction without a target.");
            this.state = c === QUESTION ? S_PI_ENDING : S_PI_BODY;
        }
        else {
            this.fail("disallowed character in processing instruction name.");
            this.piTarget += String.fromCodePoint(c);
            this.state = S_PI_REST;
        }
    }
    sPIRest() {
        // Capture characters into a piTarget while ``this.nameCheck`` run on the
        // character read returns true.
        const { chunk, i: start } = this;
        // eslint-disable-next-line no-constant-condition
        while (true) {
            const c = this.getCodeNorm();
            if (c === EOC) {
                this.piTarget += chunk.slice(start);
                return;
            }
            // NL cannot satisfy this.nameCheck so we don't have to test specifically
            // for it.
            if (!this.nameCheck(c)) {
                this.piTarget += chunk.slice(start, this.prevI);
                const isQuestion = c === QUESTION;
                if (isQuestion || isS(c)) {
                    if (this.piTarget === "xml") {
                        if (!this.xmlDeclPossible) {
                            this.fail("an XML declaration must be at the start of the document.");
                        }
                        this.state = isQuestion ? S_XML_DECL_ENDING : S_XML_DECL_NAME_START;
                    }
                    else {
                        this.state = isQuestion ? S_PI_ENDING : S_PI_BODY;
                    }
                }
                else {
                    this.fail("disallowed character in processing instruction name.");
                    this.piTarget += String.fromCodePoint(c);
                }
                break;
            }
        }
    }
    sPIBody() {
        if (this.text.length === 0) {
            const c = this.getCodeNorm();
            if (c === QUESTION) {
                this.state = S_PI_ENDING;
            }
            else if (!isS(c)) {
                this.text = String.fromCodePoint(c);
            }
        }
        // The question mark character is not valid inside any of the XML
        // declaration name/value pairs.
        else if (this.captureToChar(QUESTION)) {
            this.state = S_PI_ENDING;
        }
    }
    sPIEnding() {
        var _a;
        const c = this.getCodeNorm();
        if (c === GREATER) {
            const { piTarget } = this;
            if (piTarget.toLowerCase() === "xml") {
                this.fail("the XML declaration must appear at the start of the document.");
            }
            (_a = this.piHandler) === null || _a === void 0 ? void 0 : _a.call(this, {
                target: piTarget,
                body: this.text,
            });
            this.piTarget = this.text = "";
            this.state = S_TEXT;
        }
        else if (c === QUESTION) {
            // We ran into ?? as part of a processing instruction. We initially took
            // the first ? as a sign that the PI was ending, but it is not. So we have
            // to add it to the body but we take the new ? as a sign that the PI is
            // ending.
            this.text += "?";
        }
        else {
            this.text += `?${String.fromCodePoint(c)}`;
            this.state = S_PI_BODY;
        }
        this.xmlDeclPossible = false;
    }
    sXMLDeclNameStart() {
        const c = this.skipSpaces();
        // The question mark character is not valid inside any of the XML
        // declaration name/value pairs.
        if (c === QUESTION) {
            // It is valid to go to S_XML_DECL_ENDING from this state.
            this.state = S_XML_DECL_ENDING;
            return;
        }
        if (c !== EOC) {
            this.state = S_XML_DECL_NAME;
            this.name = String.fromCodePoint(c);
        }
    }
    sXMLDeclName() {
        const c = this.captureTo(XML_DECL_NAME_TERMINATOR);
        // The question mark character is not valid inside any of the XML
        // declaration name/value pairs.
        if (c === QUESTION) {
            this.state = S_XML_DECL_ENDING;
            this.name += this.text;
            this.text = "";
            this.fail("XML declaration is incomplete.");
            return;
        }
        if (!(isS(c) || c === EQUAL)) {
            return;
        }
        this.name += this.text;
        this.text = "";
        if (!this.xmlDeclExpects.includes(this.name)) {
            switch (this.name.length) {
                case 0:
                    this.fail("did not expect any more name/value pairs.");
                    break;
                case 1:
                    this.fail(`expected the name ${this.xmlDeclExpects[0]}.`);
                    break;
                default:
                    this.fail(`expected one of ${this.xmlDeclExpects.join(", ")}`);
            }
        }
        this.state = c === EQUAL ? S_XML_DECL_VALUE_START : S_XML_DECL_EQ;
    }
    sXMLDeclEq() {
        const c = this.getCodeNorm();
        // The question mark character is not valid inside any of the XML
        // declaration name/value pairs.
        if (c === QUESTION) {
            this.state = S_XML_DECL_ENDING;
            this.fail("XML declaration is incomplete.");
            return;
        }
        if (isS(c)) {
            return;
        }
        if (c !== EQUAL) {
            this.fail("value required.");
        }
        this.state = S_XML_DECL_VALUE_START;
    }
    sXMLDeclValueStart() {
        const c = this.getCodeNorm();
        // The question mark character is not valid inside any of the XML
        // declaration name/value pairs.
        if (c === QUESTION) {
            this.state = S_XML_DECL_ENDING;
            this.fail("XML declaration is incomplete.");
            return;
        }
        if (isS(c)) {
            return;
        }
        if (!isQuote(c)) {
            this.fail("value must be quoted.");
            this.q = SPACE;
        }
        else {
            this.q = c;
        }
        this.state = S_XML_DECL_VALUE;
    }
    sXMLDeclValue() {
        const c = this.captureTo([this.q, QUESTION]);
        // The question mark character is not valid inside any of the XML
        // declaration name/value pairs.
        if (c === QUESTION) {
            this.state = S_XML_DECL_ENDING;
            this.text = "";
            this.fail("XML declaration is incomplete.");
            return;
        }
        if (c === EOC) {
            return;
        }
        const value = this.text;
        this.text = "";
        switch (this.name) {
            case "version": {
                this.xmlDeclExpects = ["encoding", "standalone"];
                const version = value;
                this.xmlDecl.version = version;
                // This is the test specified by XML 1.0 but it is fine for XML 1.1.
                if (!/^1\.[0-9]+$/.test(version)) {
                    this.fail("version number must match /^1\\.[0-9]+$/.");
                }
                // When forceXMLVersion is set, the XML declaration is ignored.
                else if (!this.opt.forceXMLVersion) {
                    this.setXMLVersion(version);
                }
                break;
            }
            case "encoding":
                if (!/^[A-Za-z][A-Za-z0-9._-]*$/.test(value)) {
                    this.fail("encoding value must match \
/^[A-Za-z0-9][A-Za-z0-9._-]*$/.");
                }
                this.xmlDeclExpects = ["standalone"];
                this.xmlDecl.encoding = value;
                break;
            case "standalone":
                if (value !== "yes" && value !== "no") {
                    this.fail("standalone value must match \"yes\" or \"no\".");
                }
                this.xmlDeclExpects = [];
                this.xmlDecl.standalone = value;
                break;
            default:
            // We don't need to raise an error here since we've already raised one
            // when checking what name was expected.
        }
        this.name = "";
        this.state = S_XML_DECL_SEPARATOR;
    }
    sXMLDeclSeparator() {
        const c = this.getCodeNorm();
        // The question mark character is not valid inside any of the XML
        // declaration name/value pairs.
        if (c === QUESTION) {
            // It is valid to go to S_XML_DECL_ENDING from this state.
            this.state = S_XML_DECL_ENDING;
            return;
        }
        if (!isS(c)) {
            this.fail("whitespace required.");
            this.unget();
        }
        this.state = S_XML_DECL_NAME_START;
    }
    sXMLDeclEnding() {
        var _a;
        const c = this.getCodeNorm();
        if (c === GREATER) {
            if (this.piTarget !== "xml") {
                this.fail("processing instructions are not allowed before root.");
            }
            else if (this.name !== "version" &&
                this.xmlDeclExpects.includes("version")) {
                this.fail("XML declaration must contain a version.");
            }
            (_a = this.xmldeclHandler) === null || _a === void 0 ? void 0 : _a.call(this, this.xmlDecl);
            this.name = "";
            this.piTarget = this.text = "";
            this.state = S_TEXT;
        }
        else {
            // We got here because the previous character was a ?, but the question
            // mark character is not valid inside any of the XML declaration
            // name/value pairs.
            this.fail("The character ? is disallowed anywhere in XML declarations.");
        }
        this.xmlDeclPossible = false;
    }
    sOpenTag() {
        var _a;
        const c = this.captureNameChars();
        if (c === EOC) {
            return;
        }
        const tag = this.tag = {
            name: this.name,
            attributes: Object.create(null),
        };
        this.name = "";
        if (this.xmlnsOpt) {
            this.topNS = tag.ns = Object.create(null);
        }
        (_a = this.openTagStartHandler) === null || _a === void 0 ? void 0 : _a.call(this, tag);
        this.sawRoot = true;
        if (!this.fragmentOpt && this.closedRoot) {
            this.fail("documents may contain only one root.");
        }
        switch (c) {
            case GREATER:
                this.openTag();
                break;
            case FORWARD_SLASH:
                this.state = S_OPEN_TAG_SLASH;
                break;
            default:
                if (!isS(c)) {
                    this.fail("disallowed character in tag name.");
                }
                this.state = S_ATTRIB;
        }
    }
    sOpenTagSlash() {
        if (this.getCode() === GREATER) {
            this.openSelfClosingTag();
        }
        else {
            this.fail("forward-slash in opening tag not followed by >.");
            this.state = S_ATTRIB;
        }
    }
    sAttrib() {
        const c = this.skipSpaces();
        if (c === EOC) {
            return;
        }
        if (isNameStartChar(c)) {
            this.unget();
            this.state = S_ATTRIB_NAME;
        }
        else if (c === GREATER) {
            this.openTag();
        }
        else if (c === FORWARD_SLASH) {
            this.state = S_OPEN_TAG_SLASH;
        }
        else {
            this.fail("disallowed character in attribute name.");
        }
    }
    sAttribName() {
        const c = this.captureNameChars();
        if (c === EQUAL) {
            this.state = S_ATTRIB_VALUE;
        }
        else if (isS(c)) {
            this.state = S_ATTRIB_NAME_SAW_WHITE;
        }
        else if (c === GREATER) {
            this.fail("attribute without value.");
            this.pushAttrib(this.name, this.name);
            this.name = this.text = "";
            this.openTag();
        }
        else if (c !== EOC) {
            this.fail("disallowed character in attribute name.");
        }
    }
    sAttribNameSawWhite() {
        const c = this.skipSpaces();
        switch (c) {
            case EOC:
                return;
            case EQUAL:
                this.state = S_ATTRIB_VALUE;
                break;
            default:
                this.fail("attribute without value.");
                // Should we do this???
                // this.tag.attributes[this.name] = "";
                this.text = "";
                this.name = "";
                if (c === GREATER) {
                    this.openTag();
                }
                else if (isNameStartChar(c)) {
                    this.unget();
                    this.state = S_ATTRIB_NAME;
                }
                else {
                    this.fail("disallowed character in attribute name.");
                    this.state = S_ATTRIB;
                }
        }
    }
    sAttribValue() {
        const c = this.getCodeNorm();
        if (isQuote(c)) {
            this.q = c;
            this.state = S_ATTRIB_VALUE_QUOTED;
        }
        else if (!isS(c)) {
            this.fail("unquoted attribute value.");
            this.state = S_ATTRIB_VALUE_UNQUOTED;
            this.unget();
        }
    }
    sAttribValueQuoted() {
        // We deliberately do not use captureTo here. The specialized code we use
        // here is faster than using captureTo.
        const { q, chunk } = this;
        let { i: start } = this;
        // eslint-disable-next-line no-constant-condition
        while (true) {
            switch (this.getCode()) {
                case q:
                    this.pushAttrib(this.name, this.text + chunk.slice(start, this.prevI));
                    this.name = this.text = "";
                    this.q = null;
                    this.state = S_ATTRIB_VALUE_CLOSED;
                    return;
                case AMP:
                    this.text += chunk.slice(start, this.prevI);
                    this.state = S_ENTITY;
                    this.entityReturnState = S_ATTRIB_VALUE_QUOTED;
                    return;
                case NL:
                case NL_LIKE:
                case TAB:
                    this.text += `${chunk.slice(start, this.prevI)} `;
                    start = this.i;
                    break;
                case LESS:
                    this.text += chunk.slice(start, this.prevI);
                    this.fail("disallowed character.");
                    return;
                case EOC:
                    this.text += chunk.slice(start);
                    return;
                default:
            }
        }
    }
    sAttribValueClosed() {
        const c = this.getCodeNorm();
        if (isS(c)) {
            this.state = S_ATTRIB;
        }
        else if (c === GREATER) {
            this.openTag();
        }
        else if (c === FORWARD_SLASH) {
            this.state = S_OPEN_TAG_SLASH;
        }
        else if (isNameStartChar(c)) {
            this.fail("no whitespace between attributes.");
            this.unget();
            this.state = S_ATTRIB_NAME;
        }
        else {
            this.fail("disallowed character in attribute name.");
        }
    }
    sAttribValueUnquoted() {
        // We don't do anything regarding EOL or space handling for unquoted
        // attributes. We already have failed by the time we get here, and the
        // contract that saxes upholds states that upon failure, it is not safe to
        // rely on the data passed to event handlers (other than
        // ``onerror``). Passing "bad" data is not a problem.
        const c = this.captureTo(ATTRIB_VALUE_UNQUOTED_TERMINATOR);
        switch (c) {
            case AMP:
                this.state = S_ENTITY;
                this.entityReturnState = S_ATTRIB_VALUE_UNQUOTED;
                break;
            case LESS:
                this.fail("disallowed character.");
                break;
            case EOC:
                break;
            default:
                if (this.text.includes("]]>")) {
                    this.fail("the string \"]]>\" is disallowed in char data.");
                }
                this.pushAttrib(this.name, this.text);
                this.name = this.text = "";
                if (c === GREATER) {
                    this.openTag();
                }
                else {
                    this.state = S_ATTRIB;
                }
        }
    }
    sCloseTag() {
        const c = this.captureNameChars();
        if (c === GREATER) {
            this.closeTag();
        }
        else if (isS(c)) {
            this.state = S_CLOSE_TAG_SAW_WHITE;
        }
        else if (c !== EOC) {
            this.fail("disallowed character in closing tag.");
        }
    }
    sCloseTagSawWhite() {
        switch (this.skipSpaces()) {
            case GREATER:
                this.closeTag();
                break;
            case EOC:
                break;
            default:
                this.fail("disallowed character in closing tag.");
        }
    }
    // END OF STATE ENGINE METHODS
    handleTextInRoot() {
        // This is essentially a specialized version of captureTo which is optimized
        // for performing the ]]> check. A previous version of this code, checked
        // ``this.text`` for the presence of ]]>. It simplified the code but was
        // very costly when character data contained a lot of entities to be parsed.
        //
        // Since we are using a specialized loop, we also keep track of the presence
        // of ]]> in text data. The sequence ]]> is forbidden to appear as-is.
        //
        let { i: start, forbiddenState } = this;
        const { chunk, textHandler: handler } = this;
        // eslint-disable-next-line no-labels, no-restricted-syntax
        scanLoop: 
        // eslint-disable-next-line no-constant-condition
        while (true) {
            switch (this.getCode()) {
                case LESS: {
                    this.state = S_OPEN_WAKA;
                    if (handler !== undefined) {
                        const { text } = this;
                        const slice = chunk.slice(start, this.prevI);
                        if (text.length !== 0) {
                            handler(text + slice);
                            this.text = "";
                        }
                        else if (slice.length !== 0) {
                            handler(slice);
                        }
                    }
                    forbiddenState = FORBIDDEN_START;
                    // eslint-disable-next-line no-labels
                    break scanLoop;
                }
                case AMP:
                    this.state = S_ENTITY;
                    this.entityReturnState = S_TEXT;
                    if (handler !== undefined) {
                        this.text += chunk.slice(start, this.prevI);
                    }
                    forbiddenState = FORBIDDEN_START;
                    // eslint-disable-next-line no-labels
                    break scanLoop;
                case CLOSE_BRACKET:
                    switch (forbiddenState) {
                        case FORBIDDEN_START:
                            forbiddenState = FORBIDDEN_BRACKET;
                            break;
                        case FORBIDDEN_BRACKET:
                            forbiddenState = FORBIDDEN_BRACKET_BRACKET;
                            break;
                        case FORBIDDEN_BRACKET_BRACKET:
                            break;
                        default:
                            throw new Error("impossible state");
                    }
                    break;
                case GREATER:
                    if (forbiddenState === FORBIDDEN_BRACKET_BRACKET) {
                        this.fail("the string \"]]>\" is disallowed in char data.");
                    }
                    forbiddenState = FORBIDDEN_START;
                    break;
                case NL_LIKE:
                    if (handler !== undefined) {
                        this.text += `${chunk.slice(start, this.prevI)}\n`;
                    }
                    start = this.i;
                    forbiddenState = FORBIDDEN_START;
                    break;
                case EOC:
                    if (handler !== undefined) {
                        this.text += chunk.slice(start);
                    }
                    // eslint-disable-next-line no-labels
                    break scanLoop;
                default:
                    forbiddenState = FORBIDDEN_START;
            }
        }
        this.forbiddenState = forbiddenState;
    }
    handleTextOutsideRoot() {
        // This is essentially a specialized version of captureTo which is optimized
        // for a specialized task. We keep track of the presence of non-space
        // characters in the text since these are errors when appearing outside the
        // document root element.
        let { i: start } = this;
        const { chunk, textHandler: handler } = this;
        let nonSpace = false;
        // eslint-disable-next-line no-labels, no-restricted-syntax
        outRootLoop: 
        // eslint-disable-next-line no-constant-condition
        while (true) {
            const code = this.getCode();
            switch (code) {
                case LESS: {
                    this.state = S_OPEN_WAKA;
                    if (handler !== undefined) {
                        const { text } = this;
                        const slice = chunk.slice(start, this.prevI);
                        if (text.length !== 0) {
                            handler(text + slice);
                            this.text = "";
                        }
                        else if (slice.length !== 0) {
                            handler(slice);
                        }
                    }
                    // eslint-disable-next-line no-labels
                    break outRootLoop;
                }
                case AMP:
                    this.state = S_ENTITY;
                    this.entityReturnState = S_TEXT;
                    if (handler !== undefined) {
                        this.text += chunk.slice(start, this.prevI);
                    }
                    nonSpace = true;
                    // eslint-disable-next-line no-labels
                    break outRootLoop;
                case NL_LIKE:
                    if (handler !== undefined) {
                        this.text += `${chunk.slice(start, this.prevI)}\n`;
                    }
                    start = this.i;
                    break;
                case EOC:
                    if (handler !== undefined) {
                        this.text += chunk.slice(start);
                    }
                    // eslint-disable-next-line no-labels
                    break outRootLoop;
                default:
                    if (!isS(code)) {
                        nonSpace = true;
                    }
            }
        }
        if (!nonSpace) {
            return;
        }
        // We use the reportedTextBeforeRoot and reportedTextAfterRoot flags
        // to avoid reporting errors for every single character that is out of
        // place.
        if (!this.sawRoot && !this.reportedTextBeforeRoot) {
            this.fail("text data outside of root node.");
            this.reportedTextBeforeRoot = true;
        }
        if (this.closedRoot && !this.reportedTextAfterRoot) {
            this.fail("text data outside of root node.");
            this.reportedTextAfterRoot = true;
        }
    }
    pushAttribNS(name, value) {
        var _a;
        const { prefix, local } = this.qname(name);
        const attr = { name, prefix, local, value };
        this.attribList.push(attr);
        (_a = this.attributeHandler) === null || _a === void 0 ? void 0 : _a.call(this, attr);
        if (prefix === "xmlns") {
            const trimmed = value.trim();
            if (this.currentXMLVersion === "1.0" && trimmed === "") {
                this.fail("invalid attempt to undefine prefix in XML 1.0");
            }
            this.topNS[local] = trimmed;
            nsPairCheck(this, local, trimmed);
        }
        else if (name === "xmlns") {
            const trimmed = value.trim();
            this.topNS[""] = trimmed;
            nsPairCheck(this, "", trimmed);
        }
    }
    pushAttribPlain(name, value) {
        var _a;
        const attr = { name, value };
        this.attribList.push(attr);
        (_a = this.attributeHandler) === null || _a === void 0 ? void 0 : _a.call(this, attr);
    }
    /**
     * End parsing. This performs final well-formedness checks and resets the
     * parser to a clean state.
     *
     * @returns this
     */
    end() {
        var _a, _b;
        if (!this.sawRoot) {
            this.fail("document must contain a root element.");
        }
        const { tags } = this;
        while (tags.length > 0) {
            const tag = tags.pop();
            this.fail(`unclosed tag: ${tag.name}`);
        }
        if ((this.state !== S_BEGIN) && (this.state !== S_TEXT)) {
            this.fail("unexpected end.");
        }
        const { text } = this;
        if (text.length !== 0) {
            (_a = this.textHandler) === null || _a === void 0 ? void 0 : _a.call(this, text);
            this.text = "";
        }
        this._closed = true;
        (_b = this.endHandler) === null || _b === void 0 ? void 0 : _b.call(this);
        this._init();
        return this;
    }
    /**
     * Resolve a namespace prefix.
     *
     * @param prefix The prefix to resolve.
     *
     * @returns The namespace URI or ``undefined`` if the prefix is not defined.
     */
    resolve(prefix) {
        var _a, _b;
        let uri = this.topNS[prefix];
        if (uri !== undefined) {
            return uri;
        }
        const { tags } = this;
        for (let index = tags.length - 1; index >= 0; index--) {
            uri = tags[index].ns[prefix];
            if (uri !== undefined) {
                return uri;
            }
        }
        uri = this.ns[prefix];
        if (uri !== undefined) {
            return uri;
        }
        return (_b = (_a = this.opt).resolvePrefix) === null || _b === void 0 ? void 0 : _b.call(_a, prefix);
    }
    /**
     * Parse a qname into its prefix and local name parts.
     *
     * @param name The name to parse
     *
     * @returns
     */
    qname(name) {
        // This is faster than using name.split(":").
        const colon = name.indexOf(":");
        if (colon === -1) {
            return { prefix: "", local: name };
        }
        const local = name.slice(colon + 1);
        const prefix = name.slice(0, colon);
        if (prefix === "" || local === "" || local.includes(":")) {
            this.fail(`malformed name: ${name}.`);
        }
        return { prefix, local };
    }
    processAttribsNS() {
        var _a;
        const { attribList } = this;
        const tag = this.tag;
        {
            // add namespace info to tag
            const { prefix, local } = this.qname(tag.name);
            tag.prefix = prefix;
            tag.local = local;
            const uri = tag.uri = (_a = this.resolve(prefix)) !== null && _a !== void 0 ? _a : "";
            if (prefix !== "") {
                if (prefix === "xmlns") {
                    this.fail("tags may not have \"xmlns\" as prefix.");
                }
                if (uri === "") {
                    this.fail(`unbound namespace prefix: ${JSON.stringify(prefix)}.`);
                    tag.uri = prefix;
                }
            }
        }
        if (attribList.length === 0) {
            return;
        }
        const { attributes } = tag;
        const seen = new Set();
        // Note: do not apply default ns to attributes:
        //   http://www.w3.org/TR/REC-xml-names/#defaulting
        for (const attr of attribList) {
            const { name, prefix, local } = attr;
            let uri;
            let eqname;
            if (prefix === "") {
                uri = name === "xmlns" ? XMLNS_NAMESPACE : "";
                eqname = name;
            }
            else {
                uri = this.resolve(prefix);
                // if there's any attributes with an undefined namespace,
                // then fail on them now.
                if (uri === undefined) {
                    this.fail(`unbound namespace prefix: ${JSON.stringify(prefix)}.`);
                    uri = prefix;
                }
                eqname = `{${uri}}${local}`;
            }
            if (seen.has(eqname)) {
                this.fail(`duplicate attribute: ${eqname}.`);
            }
            seen.add(eqname);
            attr.uri = uri;
            attributes[name] = attr;
        }
        this.attribList = [];
    }
    processAttribsPlain() {
        const { attribList } = this;
        // eslint-disable-next-line prefer-destructuring
        const attributes = this.tag.attributes;
        for (const { name, value } of attribList) {
            if (attributes[name] !== undefined) {
                this.fail(`duplicate attribute: ${name}.`);
            }
            attributes[name] = value;
        }
        this.attribList = [];
    }
    /**
     * Handle a complete open tag. This parser code calls this once it has seen
     * the whole tag. This method checks for well-formeness and then emits
     * ``onopentag``.
     */
    openTag() {
        var _a;
        this.processAttribs();
        const { tags } = this;
        const tag = this.tag;
        tag.isSelfClosing = false;
        // There cannot be any pending text here due to the onopentagstart that was
        // necessarily emitted before we get here. So we do not check text.
        (_a = this.openTagHandler) === null || _a === void 0 ? void 0 : _a.call(this, tag);
        tags.push(tag);
        this.state = S_TEXT;
        this.name = "";
    }
    /**
     * Handle a complete self-closing tag. This parser code calls this once it has
     * seen the whole tag. This method checks for well-formeness and then emits
     * ``onopentag`` and ``onclosetag``.
     */
    openSelfClosingTag() {
        var _a, _b, _c;
        this.processAttribs();
        const { tags } = this;
        const tag = this.tag;
        tag.isSelfClosing = true;
        // There cannot be any pending text here due to the onopentagstart that was
        // necessarily emitted before we get here. So we do not check text.
        (_a = this.openTagHandler) === null || _a === void 0 ? void 0 : _a.call(this, tag);
        (_b = this.closeTagHandler) === null || _b === void 0 ? void 0 : _b.call(this, tag);
        const top = this.tag = (_c = tags[tags.length - 1]) !== null && _c !== void 0 ? _c : null;
        if (top === null) {
            this.closedRoot = true;
        }
        this.state = S_TEXT;
        this.name = "";
    }
    /**
     * Handle a complete close tag. This parser code calls this once it has seen
     * the whole tag. This method checks for well-formeness and then emits
     * ``onclosetag``.
     */
    closeTag() {
        const { tags, name } = this;
        // Our state after this will be S_TEXT, no matter what, and we can clear
        // tagName now.
        this.state = S_TEXT;
        this.name = "";
        if (name === "") {
            this.fail("weird empty close tag.");
            this.text += "</>";
            return;
        }
        const handler = this.closeTagHandler;
        let l = tags.length;
        while (l-- > 0) {
            const tag = this.tag = tags.pop();
            this.topNS = tag.ns;
            handler === null || handler === void 0 ? void 0 : handler(tag);
            if (tag.name === name) {
                break;
            }
            this.fail("unexpected close tag.");
        }
        if (l === 0) {
            this.closedRoot = true;
        }
        else if (l < 0) {
            this.fail(`unmatched closing tag: ${name}.`);
            this.text += `</${name}>`;
        }
    }
    /**
     * Resolves an entity. Makes any necessary well-formedness checks.
     *
     * @param entity The entity to resolve.
     *
     * @returns The parsed entity.
     */
    parseEntity(entity) {
        // startsWith would be significantly slower for this test.
        if (entity[0] !== "#") {
            const defined = this.ENTITIES[entity];
            if (defined !== undefined) {
                return defined;
            }
            this.fail(this.isName(entity) ? "undefined entity." :
                "disallowed character in entity name.");
            return `&${entity};`;
        }
        let num = NaN;
        if (entity[1] === "x" && /^#x[0-9a-f]+$/i.test(entity)) {
            num = parseInt(entity.slice(2), 16);
        }
        else if (/^#[0-9]+$/.test(entity)) {
            num = parseInt(entity.slice(1), 10);
        }
        // The character reference is required to match the CHAR production.
        if (!this.isChar(num)) {
            this.fail("malformed character entity.");
            return `&${entity};`;
        }
        return String.fromCodePoint(num);
    }
}
exports.wT = SaxesParser;
//# sourceMappingURL=saxes.js.map

/***/ }),

/***/ 152:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {


const shebangRegex = __nccwpck_require__(334);

module.exports = (string = '') => {
	const match = string.match(shebangRegex);

	if (!match) {
		return null;
	}

	const [path, argument] = match[0].replace(/#! ?/, '').split(' ');
	const binary = path.split('/').pop();

	if (binary === 'env') {
		return argument;
	}

	return argument ? `${binary} ${argument}` : binary;
};


/***/ }),

/***/ 334:
/***/ ((module) => {


module.exports = /^#!(.*)/;


/***/ }),

/***/ 848:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

const isWindows = process.platform === 'win32' ||
    process.env.OSTYPE === 'cygwin' ||
    process.env.OSTYPE === 'msys'

const path = __nccwpck_require__(928)
const COLON = isWindows ? ';' : ':'
const isexe = __nccwpck_require__(940)

const getNotFoundError = (cmd) =>
  Object.assign(new Error(`not found: ${cmd}`), { code: 'ENOENT' })

const getPathInfo = (cmd, opt) => {
  const colon = opt.colon || COLON

  // If it has a slash, then we don't bother searching the pathenv.
  // just check the file itself, and that's it.
  const pathEnv = cmd.match(/\//) || isWindows && cmd.match(/\\/) ? ['']
    : (
      [
        // windows always checks the cwd first
        ...(isWindows ? [process.cwd()] : []),
        ...(opt.path || process.env.PATH ||
          /* istanbul ignore next: very unusual */ '').split(colon),
      ]
    )
  const pathExtExe = isWindows
    ? opt.pathExt || process.env.PATHEXT || '.EXE;.CMD;.BAT;.COM'
    : ''
  const pathExt = isWindows ? pathExtExe.split(colon) : ['']

  if (isWindows) {
    if (cmd.indexOf('.') !== -1 && pathExt[0] !== '')
      pathExt.unshift('')
  }

  return {
    pathEnv,
    pathExt,
    pathExtExe,
  }
}

const which = (cmd, opt, cb) => {
  if (typeof opt === 'function') {
    cb = opt
    opt = {}
  }
  if (!opt)
    opt = {}

  const { pathEnv, pathExt, pathExtExe } = getPathInfo(cmd, opt)
  const found = []

  const step = i => new Promise((resolve, reject) => {
    if (i === pathEnv.length)
      return opt.all && found.length ? resolve(found)
        : reject(getNotFoundError(cmd))

    const ppRaw = pathEnv[i]
    const pathPart = /^".*"$/.test(ppRaw) ? ppRaw.slice(1, -1) : ppRaw

    const pCmd = path.join(pathPart, cmd)
    const p = !pathPart && /^\.[\\\/]/.test(cmd) ? cmd.slice(0, 2) + pCmd
      : pCmd

    resolve(subStep(p, i, 0))
  })

  const subStep = (p, i, ii) => new Promise((resolve, reject) => {
    if (ii === pathExt.length)
      return resolve(step(i + 1))
    const ext = pathExt[ii]
    isexe(p + ext, { pathExt: pathExtExe }, (er, is) => {
      if (!er && is) {
        if (opt.all)
          found.push(p + ext)
        else
          return resolve(p + ext)
      }
      return resolve(subStep(p, i, ii + 1))
    })
  })

  return cb ? step(0).then(res => cb(null, res), cb) : step(0)
}

const whichSync = (cmd, opt) => {
  opt = opt || {}

  const { pathEnv, pathExt, pathExtExe } = getPathInfo(cmd, opt)
  const found = []

  for (let i = 0; i < pathEnv.length; i ++) {
    const ppRaw = pathEnv[i]
    const pathPart = /^".*"$/.test(ppRaw) ? ppRaw.slice(1, -1) : ppRaw

    const pCmd = path.join(pathPart, cmd)
    const p = !pathPart && /^\.[\\\/]/.test(cmd) ? cmd.slice(0, 2) + pCmd
      : pCmd

    for (let j = 0; j < pathExt.length; j ++) {
      const cur = p + pathExt[j]
      try {
        const is = isexe.sync(cur, { pathExt: pathExtExe })
        if (is) {
          if (opt.all)
            found.push(cur)
          else
            return cur
        }
      } catch (ex) {}
    }
  }

  if (opt.all && found.length)
    return found

  if (opt.nothrow)
    return null

  throw getNotFoundError(cmd)
}

module.exports = which
which.sync = whichSync


/***/ }),

/***/ 950:
/***/ ((__unused_webpack_module, exports) => {


/**
 * Character classes and associated utilities for the 5th edition of XML 1.0.
 *
 * @author Louis-Dominique Dubeau
 * @license MIT
 * @copyright Louis-Dominique Dubeau
 */
Object.defineProperty(exports, "__esModule", ({ value: true }));
//
// Fragments.
//
exports.CHAR = "\t\n\r -\uD7FF\uE000-\uFFFD\uD800\uDC00-\uDBFF\uDFFF";
exports.S = " \t\r\n";
// tslint:disable-next-line:max-line-length
exports.NAME_START_CHAR = ":A-Z_a-z\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\uD800\uDC00-\uDB7F\uDFFF";
exports.NAME_CHAR = "-" + exports.NAME_START_CHAR + ".0-9\u00B7\u0300-\u036F\u203F-\u2040";
//
// Regular expressions.
//
exports.CHAR_RE = new RegExp("^[" + exports.CHAR + "]$", "u");
exports.S_RE = new RegExp("^[" + exports.S + "]+$", "u");
exports.NAME_START_CHAR_RE = new RegExp("^[" + exports.NAME_START_CHAR + "]$", "u");
exports.NAME_CHAR_RE = new RegExp("^[" + exports.NAME_CHAR + "]$", "u");
exports.NAME_RE = new RegExp("^[" + exports.NAME_START_CHAR + "][" + exports.NAME_CHAR + "]*$", "u");
exports.NMTOKEN_RE = new RegExp("^[" + exports.NAME_CHAR + "]+$", "u");
var TAB = 9;
var NL = 0xA;
var CR = 0xD;
var SPACE = 0x20;
//
// Lists.
//
/** All characters in the ``S`` production. */
exports.S_LIST = [SPACE, NL, CR, TAB];
/**
 * Determines whether a codepoint matches the ``CHAR`` production.
 *
 * @param c The code point.
 *
 * @returns ``true`` if the codepoint matches ``CHAR``.
 */
function isChar(c) {
    return (c >= SPACE && c <= 0xD7FF) ||
        c === NL || c === CR || c === TAB ||
        (c >= 0xE000 && c <= 0xFFFD) ||
        (c >= 0x10000 && c <= 0x10FFFF);
}
exports.isChar = isChar;
/**
 * Determines whether a codepoint matches the ``S`` (space) production.
 *
 * @param c The code point.
 *
 * @returns ``true`` if the codepoint matches ``S``.
 */
function isS(c) {
    return c === SPACE || c === NL || c === CR || c === TAB;
}
exports.isS = isS;
/**
 * Determines whether a codepoint matches the ``NAME_START_CHAR`` production.
 *
 * @param c The code point.
 *
 * @returns ``true`` if the codepoint matches ``NAME_START_CHAR``.
 */
function isNameStartChar(c) {
    return ((c >= 0x41 && c <= 0x5A) ||
        (c >= 0x61 && c <= 0x7A) ||
        c === 0x3A ||
        c === 0x5F ||
        c === 0x200C ||
        c === 0x200D ||
        (c >= 0xC0 && c <= 0xD6) ||
        (c >= 0xD8 && c <= 0xF6) ||
        (c >= 0x00F8 && c <= 0x02FF) ||
        (c >= 0x0370 && c <= 0x037D) ||
        (c >= 0x037F && c <= 0x1FFF) ||
        (c >= 0x2070 && c <= 0x218F) ||
        (c >= 0x2C00 && c <= 0x2FEF) ||
        (c >= 0x3001 && c <= 0xD7FF) ||
        (c >= 0xF900 && c <= 0xFDCF) ||
        (c >= 0xFDF0 && c <= 0xFFFD) ||
        (c >= 0x10000 && c <= 0xEFFFF));
}
exports.isNameStartChar = isNameStartChar;
/**
 * Determines whether a codepoint matches the ``NAME_CHAR`` production.
 *
 * @param c The code point.
 *
 * @returns ``true`` if the codepoint matches ``NAME_CHAR``.
 */
function isNameChar(c) {
    return isNameStartChar(c) ||
        (c >= 0x30 && c <= 0x39) ||
        c === 0x2D ||
        c === 0x2E ||
        c === 0xB7 ||
        (c >= 0x0300 && c <= 0x036F) ||
        (c >= 0x203F && c <= 0x2040);
}
exports.isNameChar = isNameChar;
//# sourceMappingURL=ed5.js.map

/***/ }),

/***/ 488:
/***/ ((__unused_webpack_module, exports) => {


/**
 * Character classes and associated utilities for the 2nd edition of XML 1.1.
 *
 * @author Louis-Dominique Dubeau
 * @license MIT
 * @copyright Louis-Dominique Dubeau
 */
Object.defineProperty(exports, "__esModule", ({ value: true }));
//
// Fragments.
//
exports.CHAR = "\u0001-\uD7FF\uE000-\uFFFD\uD800\uDC00-\uDBFF\uDFFF";
exports.RESTRICTED_CHAR = "\u0001-\u0008\u000B\u000C\u000E-\u001F\u007F-\u0084\u0086-\u009F";
exports.S = " \t\r\n";
// tslint:disable-next-line:max-line-length
exports.NAME_START_CHAR = ":A-Z_a-z\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\uD800\uDC00-\uDB7F\uDFFF";
exports.NAME_CHAR = "-" + exports.NAME_START_CHAR + ".0-9\u00B7\u0300-\u036F\u203F-\u2040";
//
// Regular expressions.
//
exports.CHAR_RE = new RegExp("^[" + exports.CHAR + "]$", "u");
exports.RESTRICTED_CHAR_RE = new RegExp("^[" + exports.RESTRICTED_CHAR + "]$", "u");
exports.S_RE = new RegExp("^[" + exports.S + "]+$", "u");
exports.NAME_START_CHAR_RE = new RegExp("^[" + exports.NAME_START_CHAR + "]$", "u");
exports.NAME_CHAR_RE = new RegExp("^[" + exports.NAME_CHAR + "]$", "u");
exports.NAME_RE = new RegExp("^[" + exports.NAME_START_CHAR + "][" + exports.NAME_CHAR + "]*$", "u");
exports.NMTOKEN_RE = new RegExp("^[" + exports.NAME_CHAR + "]+$", "u");
var TAB = 9;
var NL = 0xA;
var CR = 0xD;
var SPACE = 0x20;
//
// Lists.
//
/** All characters in the ``S`` production. */
exports.S_LIST = [SPACE, NL, CR, TAB];
/**
 * Determines whether a codepoint matches the ``CHAR`` production.
 *
 * @param c The code point.
 *
 * @returns ``true`` if the codepoint matches ``CHAR``.
 */
function isChar(c) {
    return (c >= 0x0001 && c <= 0xD7FF) ||
        (c >= 0xE000 && c <= 0xFFFD) ||
        (c >= 0x10000 && c <= 0x10FFFF);
}
exports.isChar = isChar;
/**
 * Determines whether a codepoint matches the ``RESTRICTED_CHAR`` production.
 *
 * @param c The code point.
 *
 * @returns ``true`` if the codepoint matches ``RESTRICTED_CHAR``.
 */
function isRestrictedChar(c) {
    return (c >= 0x1 && c <= 0x8) ||
        c === 0xB ||
        c === 0xC ||
        (c >= 0xE && c <= 0x1F) ||
        (c >= 0x7F && c <= 0x84) ||
        (c >= 0x86 && c <= 0x9F);
}
exports.isRestrictedChar = isRestrictedChar;
/**
 * Determines whether a codepoint matches the ``CHAR`` production and does not
 * match the ``RESTRICTED_CHAR`` production. ``isCharAndNotRestricted(x)`` is
 * equivalent to ``isChar(x) && !isRestrictedChar(x)``. This function is faster
 * than running the two-call equivalent.
 *
 * @param c The code point.
 *
 * @returns ``true`` if the codepoint matches ``CHAR`` and does not match
 * ``RESTRICTED_CHAR``.
 */
function isCharAndNotRestricted(c) {
    return (c === 0x9) ||
        (c === 0xA) ||
        (c === 0xD) ||
        (c > 0x1F && c < 0x7F) ||
        (c === 0x85) ||
        (c > 0x9F && c <= 0xD7FF) ||
        (c >= 0xE000 && c <= 0xFFFD) ||
        (c >= 0x10000 && c <= 0x10FFFF);
}
exports.isCharAndNotRestricted = isCharAndNotRestricted;
/**
 * Determines whether a codepoint matches the ``S`` (space) production.
 *
 * @param c The code point.
 *
 * @returns ``true`` if the codepoint matches ``S``.
 */
function isS(c) {
    return c === SPACE || c === NL || c === CR || c === TAB;
}
exports.isS = isS;
/**
 * Determines whether a codepoint matches the ``NAME_START_CHAR`` production.
 *
 * @param c The code point.
 *
 * @returns ``true`` if the codepoint matches ``NAME_START_CHAR``.
 */
// tslint:disable-next-line:cyclomatic-complexity
function isNameStartChar(c) {
    return ((c >= 0x41 && c <= 0x5A) ||
        (c >= 0x61 && c <= 0x7A) ||
        c === 0x3A ||
        c === 0x5F ||
        c === 0x200C ||
        c === 0x200D ||
        (c >= 0xC0 && c <= 0xD6) ||
        (c >= 0xD8 && c <= 0xF6) ||
        (c >= 0x00F8 && c <= 0x02FF) ||
        (c >= 0x0370 && c <= 0x037D) ||
        (c >= 0x037F && c <= 0x1FFF) ||
        (c >= 0x2070 && c <= 0x218F) ||
        (c >= 0x2C00 && c <= 0x2FEF) ||
        (c >= 0x3001 && c <= 0xD7FF) ||
        (c >= 0xF900 && c <= 0xFDCF) ||
        (c >= 0xFDF0 && c <= 0xFFFD) ||
        (c >= 0x10000 && c <= 0xEFFFF));
}
exports.isNameStartChar = isNameStartChar;
/**
 * Determines whether a codepoint matches the ``NAME_CHAR`` production.
 *
 * @param c The code point.
 *
 * @returns ``true`` if the codepoint matches ``NAME_CHAR``.
 */
function isNameChar(c) {
    return isNameStartChar(c) ||
        (c >= 0x30 && c <= 0x39) ||
        c === 0x2D ||
        c === 0x2E ||
        c === 0xB7 ||
        (c >= 0x0300 && c <= 0x036F) ||
        (c >= 0x203F && c <= 0x2040);
}
exports.isNameChar = isNameChar;
//# sourceMappingURL=ed2.js.map

/***/ }),

/***/ 699:
/***/ ((__unused_webpack_module, exports) => {


/**
 * Character class utilities for XML NS 1.0 edition 3.
 *
 * @author Louis-Dominique Dubeau
 * @license MIT
 * @copyright Louis-Dominique Dubeau
 */
Object.defineProperty(exports, "__esModule", ({ value: true }));
//
// Fragments.
//
// tslint:disable-next-line:max-line-length
exports.NC_NAME_START_CHAR = "A-Z_a-z\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C-\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\uD800\uDC00-\uDB7F\uDFFF";
exports.NC_NAME_CHAR = "-" + exports.NC_NAME_START_CHAR + ".0-9\u00B7\u0300-\u036F\u203F-\u2040";
//
// Regular expressions.
//
exports.NC_NAME_START_CHAR_RE = new RegExp("^[" + exports.NC_NAME_START_CHAR + "]$", "u");
exports.NC_NAME_CHAR_RE = new RegExp("^[" + exports.NC_NAME_CHAR + "]$", "u");
exports.NC_NAME_RE = new RegExp("^[" + exports.NC_NAME_START_CHAR + "][" + exports.NC_NAME_CHAR + "]*$", "u");
/**
 * Determines whether a codepoint matches [[NC_NAME_START_CHAR]].
 *
 * @param c The code point.
 *
 * @returns ``true`` if the codepoint matches.
 */
// tslint:disable-next-line:cyclomatic-complexity
function isNCNameStartChar(c) {
    return ((c >= 0x41 && c <= 0x5A) ||
        c === 0x5F ||
        (c >= 0x61 && c <= 0x7A) ||
        (c >= 0xC0 && c <= 0xD6) ||
        (c >= 0xD8 && c <= 0xF6) ||
        (c >= 0x00F8 && c <= 0x02FF) ||
        (c >= 0x0370 && c <= 0x037D) ||
        (c >= 0x037F && c <= 0x1FFF) ||
        (c >= 0x200C && c <= 0x200D) ||
        (c >= 0x2070 && c <= 0x218F) ||
        (c >= 0x2C00 && c <= 0x2FEF) ||
        (c >= 0x3001 && c <= 0xD7FF) ||
        (c >= 0xF900 && c <= 0xFDCF) ||
        (c >= 0xFDF0 && c <= 0xFFFD) ||
        (c >= 0x10000 && c <= 0xEFFFF));
}
exports.isNCNameStartChar = isNCNameStartChar;
/**
 * Determines whether a codepoint matches [[NC_NAME_CHAR]].
 *
 * @param c The code point.
 *
 * @returns ``true`` if the codepoint matches.
 */
function isNCNameChar(c) {
    return isNCNameStartChar(c) ||
        (c === 0x2D ||
            c === 0x2E ||
            (c >= 0x30 && c <= 0x39) ||
            c === 0x00B7 ||
            (c >= 0x0300 && c <= 0x036F) ||
            (c >= 0x203F && c <= 0x2040));
}
exports.isNCNameChar = isNCNameChar;
//# sourceMappingURL=ed3.js.map

/***/ }),

/***/ 486:
/***/ ((module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var _main_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(731);

// A reader such as `head` may leave early. The run and its exit status go on.
for (const stream of [process.stdout, process.stderr])
    stream.on('error', () => undefined);
process.exitCode = await (0,_main_js__WEBPACK_IMPORTED_MODULE_0__/* .main */ .i)(process.argv.slice(2));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 731:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  i: () => (/* binding */ main)
});

;// CONCATENATED MODULE: ./src/base/errors.ts
/** Wrong usage or set-up. The message gives the cause and the fix, and is shown without a stack trace. */
class UsageError extends Error {
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** The `code` of a system error, such as ENOENT. */
function codeOf(error) {
    return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;
}

;// CONCATENATED MODULE: ./src/base/version.ts
/** A test keeps it equal to the one in package.json. */
const VERSION = '1.0.0';

;// CONCATENATED MODULE: ./src/results/secrets.ts
const MASK = '***';
const SECRET_NAME = /secret|token|passw|passphrase|credential|private|api.?key|(?:^|[^a-z])(?:key|pass|pwd|pat|auth)(?![a-z])/i;
/** These hold a folder, a socket or a switch, whatever their names suggest. */
const HARMLESS_NAME = /^(PWD|SSH_AUTH_SOCK|GOPRIVATE|file\.encoding|org\.gradle\.(?!project\.).*)$/;
/** Shorter values would blot out ordinary words and numbers. */
const SHORTEST = { secret: 4, other: 8 };
/**
 * The values of these fields are ours, or name things in the repository. Links and commands need them whole.
 * A test's `name` is masked before the verdict.
 */
const STRUCTURE = new Set([
    ...['conclusion', 'kind', 'outcome', 'onBase', 'attempts', 'severity', 'tool', 'how', 'rule', 'base'],
    ...['id', 'by', 'task', 'dependsOn', 'audit', 'className', 'name', 'path', 'file', 'reports', 'rerun'],
    'method',
]);
function looksSecret(name) {
    return SECRET_NAME.test(name.replace(/([a-z])([A-Z])/g, '$1_$2'));
}
/** The names and values of `-P` and `-D` arguments. */
function propertiesIn(words) {
    return words.flatMap((word, at) => {
        const flag = /^(?:-[PD]|--(?:project|system)-prop(?:=|$))/.exec(word)?.[0];
        if (flag === undefined)
            return [];
        const [name = '', ...value] = (word.slice(flag.length) || (words[at + 1] ?? '')).split('=');
        return [[name, value.join('=')]];
    });
}
/** Hides the values of `-P` and `-D` arguments, and of variables whose names look secret. */
function maskFor(words, env) {
    const secrets = [...propertiesIn(words), ...Object.entries(env).filter(([name]) => looksSecret(name))]
        .filter(([name]) => !HARMLESS_NAME.test(name))
        .flatMap(([name, value = '']) => 
    // A message may quote one line of a key, or hold the value in an address.
    [value, ...value.split(/\r?\n/), encodeURIComponent(value.replace(/\p{Surrogate}/gu, ''))]
        .map((form) => form.trim())
        .filter((form) => form.length >= SHORTEST[looksSecret(name) ? 'secret' : 'other'])
        .filter((form) => !/^(true|false)$/i.test(form)));
    const longestFirst = [...new Set(secrets)].sort((a, b) => b.length - a.length);
    return (text) => longestFirst.reduce((masked, secret) => masked.replaceAll(secret, MASK), text);
}
/** Masks every text, also in fields that are added later. */
function masked(value, mask) {
    if (typeof value === 'string')
        return mask(value);
    if (Array.isArray(value))
        return value.map((item) => masked(item, mask));
    if (typeof value !== 'object' || value === null)
        return value;
    const entries = Object.entries(value).map(([key, item]) => [
        key,
        STRUCTURE.has(key) ? item : masked(item, mask),
    ]);
    return Object.fromEntries(entries);
}

;// CONCATENATED MODULE: ./src/base/collections.ts
/** The value under a key, made on first use. */
function getOrAdd(map, key, make) {
    const known = map.get(key);
    if (known !== undefined || map.has(key))
        return known;
    const made = make();
    map.set(key, made);
    return made;
}
function collections_groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        getOrAdd(groups, keyOf(item), () => []).push(item);
    return groups;
}
/** The start items and all that they lead to, nearest first. */
function collections_closure(start, next) {
    const seen = new Set(start);
    for (const item of seen)
        for (const other of next(item))
            seen.add(other);
    return seen;
}
function sum(values) {
    let total = 0;
    for (const value of values)
        total += value;
    return total;
}
function lazy(make) {
    let made;
    return () => (made ??= { value: make() }).value;
}

;// CONCATENATED MODULE: ./src/results/share-plan.ts
// A plan, as one of its jobs sees it.

/** All that the plan runs, in one job. */
function wholeShare(plan) {
    const running = plan.tasks.filter(({ action }) => action === 'run');
    const timed = running.flatMap((task) => task.classes?.filter(({ run }) => run) ?? [task]);
    return {
        tasks: running.map(({ id }) => ({ id, owned: true })),
        estimatedMs: sum(timed.map(({ ms }) => ms ?? 0)),
    };
}
function ownedIn(share) {
    return { ...share, tasks: share.tasks.filter(({ owned }) => owned) };
}
/** The plan with all that is not in the share skipped, from which the job's orders follow. */
function leftTo(plan, share) {
    const shared = new Map(share.tasks.map((task) => [task.id, task]));
    const tasks = plan.tasks.map((task) => {
        const here = shared.get(task.id);
        if (!here)
            return { ...task, action: 'skip' };
        const names = here.classes && new Set(here.classes);
        const classes = names
            ? task.classes?.map((each) => ({ ...each, run: names.has(each.name) }))
            : task.classes;
        return { ...task, action: 'run', classes };
    });
    return { ...plan, tasks };
}
/** Only what the job runs, by which it is judged: the work of other jobs is not skipped work. */
function within(plan, share) {
    const tasks = leftTo(plan, share)
        .tasks.filter(({ action }) => action === 'run')
        .map((task) => ({ ...task, classes: task.classes?.filter(({ run }) => run) }));
    return { tasks, base: undefined, notes: [] };
}

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(916);
;// CONCATENATED MODULE: ./src/base/names.ts
/** A dotted class name without its package. A nested class keeps those around it, as in `Outer$Inner`. */
function simpleName(className) {
    return className.slice(className.lastIndexOf('.') + 1);
}
/** The words of a task's name, in lower case. */
function wordsOf(taskName) {
    return taskName.split(/[-_ ]|(?=[A-Z])/).map((word) => word.toLowerCase());
}
function some(names, most) {
    return names.length <= most
        ? names.join(', ')
        : `${names.slice(0, most).join(', ')} and ${names.length - most} more`;
}

;// CONCATENATED MODULE: ./src/base/wildcard.ts
/** Whether a text matches a pattern in which `*` stands for any run of characters. Never backtracks. */
function matchesWildcard(pattern, text) {
    const [first = '', ...rest] = pattern.split('*');
    const last = rest.pop();
    if (last === undefined)
        return text === pattern;
    if (!text.startsWith(first))
        return false;
    let at = first.length;
    for (const piece of rest) {
        const found = text.indexOf(piece, at);
        if (found < 0)
            return false;
        at = found + piece.length;
    }
    return text.length - last.length >= at && text.endsWith(last);
}

;// CONCATENATED MODULE: ./src/select/patterns.ts


/** `:app:test`, `app:test`, `:*:test`, or a bare name for that task in every project. */
function namesTask(pattern, id) {
    if (!pattern.includes(':'))
        return matchesWildcard(pattern, id.slice(id.lastIndexOf(':') + 1));
    return matchesWildcard(pattern, id) || matchesWildcard(`:${pattern}`, id);
}
/** `Cart`, `shop.Cart`, `shop.*` or `*IT`. A method or a nested class stands for the whole class. */
function namesClass(pattern, name) {
    return [name, simpleName(name)].some((own) => matchesWildcard(pattern, own) || (pattern.startsWith(own) && /^[.#$]/.test(pattern.slice(own.length))));
}

;// CONCATENATED MODULE: ./src/select/plan.ts
function subjectOf(task, className) {
    return className === undefined ? task : `${task}/${className}`;
}

;// CONCATENATED MODULE: ./src/select/explain.ts



/** Finds the tasks or classes that a selector names, each with its reason to run or not. */
function explain(selector, plan, ledger) {
    const slash = selector.indexOf('/');
    const [inTask, name] = slash < 0 ? ['*', selector] : [selector.slice(0, slash), selector.slice(slash + 1)];
    const answer = (task, className, run, reason) => {
        const namesChange = reason.kind === 'changed' || reason.kind === 'reaches';
        return {
            task,
            className,
            run,
            reason,
            lastChange: namesChange ? undefined : ledger.get('reasons', subjectOf(task, className)),
        };
    };
    const answers = plan.tasks.flatMap((task) => {
        if (slash < 0 && namesTask(selector, task.id)) {
            const running = task.classes?.filter((each) => each.run) ?? [];
            return [
                answer(task.id, undefined, task.action !== 'skip', task.reason),
                ...running.map((each) => answer(task.id, each.name, true, each.reason)),
            ];
        }
        const classes = namesTask(inTask, task.id)
            ? (task.classes?.filter((each) => namesClass(name, each.name)) ?? [])
            : [];
        return classes.map((each) => answer(task.id, each.name, each.run, each.reason));
    });
    const last = (text) => text.slice(text.search(/[^.:]*$/)).toLowerCase();
    const known = new Set(answers.length > 0
        ? []
        : plan.tasks.flatMap((task) => [task.id, ...(task.classes ?? []).map((each) => each.name)]));
    const ranked = [...known]
        .map((each) => ({ each, apart: (0,mod/* distance */.Io)(last(name), last(each)) }))
        .sort((a, b) => a.apart - b.apart);
    return {
        answers,
        nearest: ranked
            .filter(({ apart }) => apart <= last(name).length / 2)
            .slice(0, 3)
            .map(({ each }) => each),
    };
}

;// CONCATENATED MODULE: external "node:fs/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: external "string_decoder"
const external_string_decoder_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");
;// CONCATENATED MODULE: external "os"
const external_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");
;// CONCATENATED MODULE: external "events"
const external_events_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");
// EXTERNAL MODULE: external "child_process"
var external_child_process_ = __nccwpck_require__(317);
// EXTERNAL MODULE: external "path"
var external_path_ = __nccwpck_require__(928);
;// CONCATENATED MODULE: external "assert"
const external_assert_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(896);
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io-util.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename, rm, rmdir, stat, symlink, unlink } = external_fs_.promises;
// export const {open} = 'fs'
const IS_WINDOWS = process.platform === 'win32';
/**
 * Custom implementation of readlink to ensure Windows junctions
 * maintain trailing backslash for backward compatibility with Node.js < 24
 *
 * In Node.js 20, Windows junctions (directory symlinks) always returned paths
 * with trailing backslashes. Node.js 24 removed this behavior, which breaks
 * code that relied on this format for path operations.
 *
 * This implementation restores the Node 20 behavior by adding a trailing
 * backslash to all junction results on Windows.
 */
function readlink(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        const result = yield fs.promises.readlink(fsPath);
        // On Windows, restore Node 20 behavior: add trailing backslash to all results
        // since junctions on Windows are always directory links
        if (IS_WINDOWS && !result.endsWith('\\')) {
            return `${result}\\`;
        }
        return result;
    });
}
// See https://github.com/nodejs/node/blob/d0153aee367422d0858105abec186da4dff0a0c5/deps/uv/include/uv/win.h#L691
const UV_FS_O_EXLOCK = 0x10000000;
const READONLY = external_fs_.constants.O_RDONLY;
function exists(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        try {
            yield stat(fsPath);
        }
        catch (err) {
            if (err.code === 'ENOENT') {
                return false;
            }
            throw err;
        }
        return true;
    });
}
function isDirectory(fsPath_1) {
    return __awaiter(this, arguments, void 0, function* (fsPath, useStat = false) {
        const stats = useStat ? yield stat(fsPath) : yield lstat(fsPath);
        return stats.isDirectory();
    });
}
/**
 * On OSX/Linux, true if path starts with '/'. On Windows, true for paths like:
 * \, \hello, \\hello\share, C:, and C:\hello (and corresponding alternate separator cases).
 */
function isRooted(p) {
    p = normalizeSeparators(p);
    if (!p) {
        throw new Error('isRooted() parameter "p" cannot be empty');
    }
    if (IS_WINDOWS) {
        return (p.startsWith('\\') || /^[A-Z]:/i.test(p) // e.g. \ or \hello or \\hello
        ); // e.g. C: or C:\hello
    }
    return p.startsWith('/');
}
/**
 * Best effort attempt to determine whether a file exists and is executable.
 * @param filePath    file path to check
 * @param extensions  additional file extensions to try
 * @return if file exists and is executable, returns the file path. otherwise empty string.
 */
function tryGetExecutablePath(filePath, extensions) {
    return __awaiter(this, void 0, void 0, function* () {
        let stats = undefined;
        try {
            // test file exists
            stats = yield stat(filePath);
        }
        catch (err) {
            if (err.code !== 'ENOENT') {
                // eslint-disable-next-line no-console
                console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
            }
        }
        if (stats && stats.isFile()) {
            if (IS_WINDOWS) {
                // on Windows, test for valid extension
                const upperExt = external_path_.extname(filePath).toUpperCase();
                if (extensions.some(validExt => validExt.toUpperCase() === upperExt)) {
                    return filePath;
                }
            }
            else {
                if (isUnixExecutable(stats)) {
                    return filePath;
                }
            }
        }
        // try each extension
        const originalFilePath = filePath;
        for (const extension of extensions) {
            filePath = originalFilePath + extension;
            stats = undefined;
            try {
                stats = yield stat(filePath);
            }
            catch (err) {
                if (err.code !== 'ENOENT') {
                    // eslint-disable-next-line no-console
                    console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
                }
            }
            if (stats && stats.isFile()) {
                if (IS_WINDOWS) {
                    // preserve the case of the actual file (since an extension was appended)
                    try {
                        const directory = external_path_.dirname(filePath);
                        const upperName = external_path_.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = external_path_.join(directory, actualName);
                                break;
                            }
                        }
                    }
                    catch (err) {
                        // eslint-disable-next-line no-console
                        console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
                    }
                    return filePath;
                }
                else {
                    if (isUnixExecutable(stats)) {
                        return filePath;
                    }
                }
            }
        }
        return '';
    });
}
function normalizeSeparators(p) {
    p = p || '';
    if (IS_WINDOWS) {
        // convert slashes on Windows
        p = p.replace(/\//g, '\\');
        // remove redundant slashes
        return p.replace(/\\\\+/g, '\\');
    }
    // remove redundant slashes
    return p.replace(/\/\/+/g, '/');
}
// on Mac/Linux, test the execute bit
//     R   W  X  R  W X R W X
//   256 128 64 32 16 8 4 2 1
function isUnixExecutable(stats) {
    return ((stats.mode & 1) > 0 ||
        ((stats.mode & 8) > 0 &&
            process.getgid !== undefined &&
            stats.gid === process.getgid()) ||
        ((stats.mode & 64) > 0 &&
            process.getuid !== undefined &&
            stats.uid === process.getuid()));
}
// Get the path of cmd.exe in windows
function getCmdPath() {
    var _a;
    return (_a = process.env['COMSPEC']) !== null && _a !== void 0 ? _a : `cmd.exe`;
}
//# sourceMappingURL=io-util.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io.js
var io_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



/**
 * Copies a file or folder.
 * Based off of shelljs - https://github.com/shelljs/shelljs/blob/9237f66c52e5daa40458f94f9565e18e8132f5a6/src/cp.js
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See CopyOptions.
 */
function cp(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        const { force, recursive, copySourceDirectory } = readCopyOptions(options);
        const destStat = (yield ioUtil.exists(dest)) ? yield ioUtil.stat(dest) : null;
        // Dest is an existing file, but not forcing
        if (destStat && destStat.isFile() && !force) {
            return;
        }
        // If dest is an existing directory, should copy inside.
        const newDest = destStat && destStat.isDirectory() && copySourceDirectory
            ? path.join(dest, path.basename(source))
            : dest;
        if (!(yield ioUtil.exists(source))) {
            throw new Error(`no such file or directory: ${source}`);
        }
        const sourceStat = yield ioUtil.stat(source);
        if (sourceStat.isDirectory()) {
            if (!recursive) {
                throw new Error(`Failed to copy. ${source} is a directory, but tried to copy without recursive flag.`);
            }
            else {
                yield cpDirRecursive(source, newDest, 0, force);
            }
        }
        else {
            if (path.relative(source, newDest) === '') {
                // a file cannot be copied to itself
                throw new Error(`'${newDest}' and '${source}' are the same file`);
            }
            yield io_copyFile(source, newDest, force);
        }
    });
}
/**
 * Moves a path.
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See MoveOptions.
 */
function mv(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        if (yield ioUtil.exists(dest)) {
            let destExists = true;
            if (yield ioUtil.isDirectory(dest)) {
                // If dest is directory copy src into dest
                dest = path.join(dest, path.basename(source));
                destExists = yield ioUtil.exists(dest);
            }
            if (destExists) {
                if (options.force == null || options.force) {
                    yield rmRF(dest);
                }
                else {
                    throw new Error('Destination already exists');
                }
            }
        }
        yield mkdirP(path.dirname(dest));
        yield ioUtil.rename(source, dest);
    });
}
/**
 * Remove a path recursively with force
 *
 * @param inputPath path to remove
 */
function rmRF(inputPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (ioUtil.IS_WINDOWS) {
            // Check for invalid characters
            // https://docs.microsoft.com/en-us/windows/win32/fileio/naming-a-file
            if (/[*"<>|]/.test(inputPath)) {
                throw new Error('File path must not contain `*`, `"`, `<`, `>` or `|` on Windows');
            }
        }
        try {
            // note if path does not exist, error is silent
            yield ioUtil.rm(inputPath, {
                force: true,
                maxRetries: 3,
                recursive: true,
                retryDelay: 300
            });
        }
        catch (err) {
            throw new Error(`File was unable to be removed ${err}`);
        }
    });
}
/**
 * Make a directory.  Creates the full path with folders in between
 * Will throw if it fails
 *
 * @param   fsPath        path to create
 * @returns Promise<void>
 */
function mkdirP(fsPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        ok(fsPath, 'a path argument must be provided');
        yield ioUtil.mkdir(fsPath, { recursive: true });
    });
}
/**
 * Returns path of a tool had the tool actually been invoked.  Resolves via paths.
 * If you check and the tool does not exist, it will throw.
 *
 * @param     tool              name of the tool
 * @param     check             whether to check if tool exists
 * @returns   Promise<string>   path to tool
 */
function which(tool, check) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // recursive when check=true
        if (check) {
            const result = yield which(tool, false);
            if (!result) {
                if (IS_WINDOWS) {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
                }
                else {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
                }
            }
            return result;
        }
        const matches = yield findInPath(tool);
        if (matches && matches.length > 0) {
            return matches[0];
        }
        return '';
    });
}
/**
 * Returns a list of all occurrences of the given tool on the system path.
 *
 * @returns   Promise<string[]>  the paths of the tool
 */
function findInPath(tool) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // build the list of extensions to try
        const extensions = [];
        if (IS_WINDOWS && process.env['PATHEXT']) {
            for (const extension of process.env['PATHEXT'].split(external_path_.delimiter)) {
                if (extension) {
                    extensions.push(extension);
                }
            }
        }
        // if it's rooted, return it if exists. otherwise return empty.
        if (isRooted(tool)) {
            const filePath = yield tryGetExecutablePath(tool, extensions);
            if (filePath) {
                return [filePath];
            }
            return [];
        }
        // if any path separators, return empty
        if (tool.includes(external_path_.sep)) {
            return [];
        }
        // build the list of directories
        //
        // Note, technically "where" checks the current directory on Windows. From a toolkit perspective,
        // it feels like we should not do this. Checking the current directory seems like more of a use
        // case of a shell, and the which() function exposed by the toolkit should strive for consistency
        // across platforms.
        const directories = [];
        if (process.env.PATH) {
            for (const p of process.env.PATH.split(external_path_.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield tryGetExecutablePath(external_path_.join(directory, tool), extensions);
            if (filePath) {
                matches.push(filePath);
            }
        }
        return matches;
    });
}
function readCopyOptions(options) {
    const force = options.force == null ? true : options.force;
    const recursive = Boolean(options.recursive);
    const copySourceDirectory = options.copySourceDirectory == null
        ? true
        : Boolean(options.copySourceDirectory);
    return { force, recursive, copySourceDirectory };
}
function cpDirRecursive(sourceDir, destDir, currentDepth, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        // Ensure there is not a run away recursive copy
        if (currentDepth >= 255)
            return;
        currentDepth++;
        yield mkdirP(destDir);
        const files = yield ioUtil.readdir(sourceDir);
        for (const fileName of files) {
            const srcFile = `${sourceDir}/${fileName}`;
            const destFile = `${destDir}/${fileName}`;
            const srcFileStat = yield ioUtil.lstat(srcFile);
            if (srcFileStat.isDirectory()) {
                // Recurse
                yield cpDirRecursive(srcFile, destFile, currentDepth, force);
            }
            else {
                yield io_copyFile(srcFile, destFile, force);
            }
        }
        // Change the mode for the newly created directory
        yield ioUtil.chmod(destDir, (yield ioUtil.stat(sourceDir)).mode);
    });
}
// Buffered file copy
function io_copyFile(srcFile, destFile, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        if ((yield ioUtil.lstat(srcFile)).isSymbolicLink()) {
            // unlink/re-link it
            try {
                yield ioUtil.lstat(destFile);
                yield ioUtil.unlink(destFile);
            }
            catch (e) {
                // Try to override file permission
                if (e.code === 'EPERM') {
                    yield ioUtil.chmod(destFile, '0666');
                    yield ioUtil.unlink(destFile);
                }
                // other errors = it doesn't exist, no work to do
            }
            // Copy over symlink
            const symlinkFull = yield ioUtil.readlink(srcFile);
            yield ioUtil.symlink(symlinkFull, destFile, ioUtil.IS_WINDOWS ? 'junction' : null);
        }
        else if (!(yield ioUtil.exists(destFile)) || force) {
            yield ioUtil.copyFile(srcFile, destFile);
        }
    });
}
//# sourceMappingURL=io.js.map
;// CONCATENATED MODULE: external "timers"
const external_timers_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/toolrunner.js
var toolrunner_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};







/* eslint-disable @typescript-eslint/unbound-method */
const toolrunner_IS_WINDOWS = process.platform === 'win32';
/*
 * Class for running command line tools. Handles quoting and arg parsing in a platform agnostic way.
 */
class ToolRunner extends external_events_namespaceObject.EventEmitter {
    constructor(toolPath, args, options) {
        super();
        if (!toolPath) {
            throw new Error("Parameter 'toolPath' cannot be null or empty.");
        }
        this.toolPath = toolPath;
        this.args = args || [];
        this.options = options || {};
    }
    _debug(message) {
        if (this.options.listeners && this.options.listeners.debug) {
            this.options.listeners.debug(message);
        }
    }
    _getCommandString(options, noPrefix) {
        const toolPath = this._getSpawnFileName();
        const args = this._getSpawnArgs(options);
        let cmd = noPrefix ? '' : '[command]'; // omit prefix when piped to a second tool
        if (toolrunner_IS_WINDOWS) {
            // Windows + cmd file
            if (this._isCmdFile()) {
                cmd += toolPath;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows + verbatim
            else if (options.windowsVerbatimArguments) {
                cmd += `"${toolPath}"`;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows (regular)
            else {
                cmd += this._windowsQuoteCmdArg(toolPath);
                for (const a of args) {
                    cmd += ` ${this._windowsQuoteCmdArg(a)}`;
                }
            }
        }
        else {
            // OSX/Linux - this can likely be improved with some form of quoting.
            // creating processes on Unix is fundamentally different than Windows.
            // on Unix, execvp() takes an arg array.
            cmd += toolPath;
            for (const a of args) {
                cmd += ` ${a}`;
            }
        }
        return cmd;
    }
    _processLineBuffer(data, strBuffer, onLine) {
        try {
            let s = strBuffer + data.toString();
            let n = s.indexOf(external_os_namespaceObject.EOL);
            while (n > -1) {
                const line = s.substring(0, n);
                onLine(line);
                // the rest of the string ...
                s = s.substring(n + external_os_namespaceObject.EOL.length);
                n = s.indexOf(external_os_namespaceObject.EOL);
            }
            return s;
        }
        catch (err) {
            // streaming lines to console is best effort.  Don't fail a build.
            this._debug(`error processing line. Failed with error ${err}`);
            return '';
        }
    }
    _getSpawnFileName() {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                return process.env['COMSPEC'] || 'cmd.exe';
            }
        }
        return this.toolPath;
    }
    _getSpawnArgs(options) {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                let argline = `/D /S /C "${this._windowsQuoteCmdArg(this.toolPath)}`;
                for (const a of this.args) {
                    argline += ' ';
                    argline += options.windowsVerbatimArguments
                        ? a
                        : this._windowsQuoteCmdArg(a);
                }
                argline += '"';
                return [argline];
            }
        }
        return this.args;
    }
    _endsWith(str, end) {
        return str.endsWith(end);
    }
    _isCmdFile() {
        const upperToolPath = this.toolPath.toUpperCase();
        return (this._endsWith(upperToolPath, '.CMD') ||
            this._endsWith(upperToolPath, '.BAT'));
    }
    _windowsQuoteCmdArg(arg) {
        // for .exe, apply the normal quoting rules that libuv applies
        if (!this._isCmdFile()) {
            return this._uvQuoteCmdArg(arg);
        }
        // otherwise apply quoting rules specific to the cmd.exe command line parser.
        // the libuv rules are generic and are not designed specifically for cmd.exe
        // command line parser.
        //
        // for a detailed description of the cmd.exe command line parser, refer to
        // http://stackoverflow.com/questions/4094699/how-does-the-windows-command-interpreter-cmd-exe-parse-scripts/7970912#7970912
        // need quotes for empty arg
        if (!arg) {
            return '""';
        }
        // determine whether the arg needs to be quoted
        const cmdSpecialChars = [
            ' ',
            '\t',
            '&',
            '(',
            ')',
            '[',
            ']',
            '{',
            '}',
            '^',
            '=',
            ';',
            '!',
            "'",
            '+',
            ',',
            '`',
            '~',
            '|',
            '<',
            '>',
            '"'
        ];
        let needsQuotes = false;
        for (const char of arg) {
            if (cmdSpecialChars.some(x => x === char)) {
                needsQuotes = true;
                break;
            }
        }
        // short-circuit if quotes not needed
        if (!needsQuotes) {
            return arg;
        }
        // the following quoting rules are very similar to the rules that by libuv applies.
        //
        // 1) wrap the string in quotes
        //
        // 2) double-up quotes - i.e. " => ""
        //
        //    this is different from the libuv quoting rules. libuv replaces " with \", which unfortunately
        //    doesn't work well with a cmd.exe command line.
        //
        //    note, replacing " with "" also works well if the arg is passed to a downstream .NET console app.
        //    for example, the command line:
        //          foo.exe "myarg:""my val"""
        //    is parsed by a .NET console app into an arg array:
        //          [ "myarg:\"my val\"" ]
        //    which is the same end result when applying libuv quoting rules. although the actual
        //    command line from libuv quoting rules would look like:
        //          foo.exe "myarg:\"my val\""
        //
        // 3) double-up slashes that precede a quote,
        //    e.g.  hello \world    => "hello \world"
        //          hello\"world    => "hello\\""world"
        //          hello\\"world   => "hello\\\\""world"
        //          hello world\    => "hello world\\"
        //
        //    technically this is not required for a cmd.exe command line, or the batch argument parser.
        //    the reasons for including this as a .cmd quoting rule are:
        //
        //    a) this is optimized for the scenario where the argument is passed from the .cmd file to an
        //       external program. many programs (e.g. .NET console apps) rely on the slash-doubling rule.
        //
        //    b) it's what we've been doing previously (by deferring to node default behavior) and we
        //       haven't heard any complaints about that aspect.
        //
        // note, a weakness of the quoting rules chosen here, is that % is not escaped. in fact, % cannot be
        // escaped when used on the command line directly - even though within a .cmd file % can be escaped
        // by using %%.
        //
        // the saving grace is, on the command line, %var% is left as-is if var is not defined. this contrasts
        // the line parsing rules within a .cmd file, where if var is not defined it is replaced with nothing.
        //
        // one option that was explored was replacing % with ^% - i.e. %var% => ^%var^%. this hack would
        // often work, since it is unlikely that var^ would exist, and the ^ character is removed when the
        // variable is used. the problem, however, is that ^ is not removed when %* is used to pass the args
        // to an external program.
        //
        // an unexplored potential solution for the % escaping problem, is to create a wrapper .cmd file.
        // % can be escaped within a .cmd file.
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\'; // double the slash
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '"'; // double the quote
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _uvQuoteCmdArg(arg) {
        // Tool runner wraps child_process.spawn() and needs to apply the same quoting as
        // Node in certain cases where the undocumented spawn option windowsVerbatimArguments
        // is used.
        //
        // Since this function is a port of quote_cmd_arg from Node 4.x (technically, lib UV,
        // see https://github.com/nodejs/node/blob/v4.x/deps/uv/src/win/process.c for details),
        // pasting copyright notice from Node within this function:
        //
        //      Copyright Joyent, Inc. and other Node contributors. All rights reserved.
        //
        //      Permission is hereby granted, free of charge, to any person obtaining a copy
        //      of this software and associated documentation files (the "Software"), to
        //      deal in the Software without restriction, including without limitation the
        //      rights to use, copy, modify, merge, publish, distribute, sublicense, and/or
        //      sell copies of the Software, and to permit persons to whom the Software is
        //      furnished to do so, subject to the following conditions:
        //
        //      The above copyright notice and this permission notice shall be included in
        //      all copies or substantial portions of the Software.
        //
        //      THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
        //      IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
        //      FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
        //      AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
        //      LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING
        //      FROM, OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS
        //      IN THE SOFTWARE.
        if (!arg) {
            // Need double quotation for empty argument
            return '""';
        }
        if (!arg.includes(' ') && !arg.includes('\t') && !arg.includes('"')) {
            // No quotation needed
            return arg;
        }
        if (!arg.includes('"') && !arg.includes('\\')) {
            // No embedded double quotes or backslashes, so I can just wrap
            // quote marks around the whole thing.
            return `"${arg}"`;
        }
        // Expected input/output:
        //   input : hello"world
        //   output: "hello\"world"
        //   input : hello""world
        //   output: "hello\"\"world"
        //   input : hello\world
        //   output: hello\world
        //   input : hello\\world
        //   output: hello\\world
        //   input : hello\"world
        //   output: "hello\\\"world"
        //   input : hello\\"world
        //   output: "hello\\\\\"world"
        //   input : hello world\
        //   output: "hello world\\" - note the comment in libuv actually reads "hello world\"
        //                             but it appears the comment is wrong, it should be "hello world\\"
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\';
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '\\';
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _cloneExecOptions(options) {
        options = options || {};
        const result = {
            cwd: options.cwd || process.cwd(),
            env: options.env || process.env,
            silent: options.silent || false,
            windowsVerbatimArguments: options.windowsVerbatimArguments || false,
            failOnStdErr: options.failOnStdErr || false,
            ignoreReturnCode: options.ignoreReturnCode || false,
            delay: options.delay || 10000
        };
        result.outStream = options.outStream || process.stdout;
        result.errStream = options.errStream || process.stderr;
        return result;
    }
    _getSpawnOptions(options, toolPath) {
        options = options || {};
        const result = {};
        result.cwd = options.cwd;
        result.env = options.env;
        result['windowsVerbatimArguments'] =
            options.windowsVerbatimArguments || this._isCmdFile();
        if (options.windowsVerbatimArguments) {
            result.argv0 = `"${toolPath}"`;
        }
        return result;
    }
    /**
     * Exec a tool.
     * Output will be streamed to the live console.
     * Returns promise with return code
     *
     * @param     tool     path to tool to exec
     * @param     options  optional exec options.  See ExecOptions
     * @returns   number
     */
    exec() {
        return toolrunner_awaiter(this, void 0, void 0, function* () {
            // root the tool path if it is unrooted and contains relative pathing
            if (!isRooted(this.toolPath) &&
                (this.toolPath.includes('/') ||
                    (toolrunner_IS_WINDOWS && this.toolPath.includes('\\')))) {
                // prefer options.cwd if it is specified, however options.cwd may also need to be rooted
                this.toolPath = external_path_.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
            }
            // if the tool is only a file name, then resolve it from the PATH
            // otherwise verify it exists (add extension on Windows if necessary)
            this.toolPath = yield which(this.toolPath, true);
            return new Promise((resolve, reject) => toolrunner_awaiter(this, void 0, void 0, function* () {
                this._debug(`exec tool: ${this.toolPath}`);
                this._debug('arguments:');
                for (const arg of this.args) {
                    this._debug(`   ${arg}`);
                }
                const optionsNonNull = this._cloneExecOptions(this.options);
                if (!optionsNonNull.silent && optionsNonNull.outStream) {
                    optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + external_os_namespaceObject.EOL);
                }
                const state = new ExecState(optionsNonNull, this.toolPath);
                state.on('debug', (message) => {
                    this._debug(message);
                });
                if (this.options.cwd && !(yield exists(this.options.cwd))) {
                    return reject(new Error(`The cwd: ${this.options.cwd} does not exist!`));
                }
                const fileName = this._getSpawnFileName();
                const cp = external_child_process_.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
                let stdbuffer = '';
                if (cp.stdout) {
                    cp.stdout.on('data', (data) => {
                        if (this.options.listeners && this.options.listeners.stdout) {
                            this.options.listeners.stdout(data);
                        }
                        if (!optionsNonNull.silent && optionsNonNull.outStream) {
                            optionsNonNull.outStream.write(data);
                        }
                        stdbuffer = this._processLineBuffer(data, stdbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.stdline) {
                                this.options.listeners.stdline(line);
                            }
                        });
                    });
                }
                let errbuffer = '';
                if (cp.stderr) {
                    cp.stderr.on('data', (data) => {
                        state.processStderr = true;
                        if (this.options.listeners && this.options.listeners.stderr) {
                            this.options.listeners.stderr(data);
                        }
                        if (!optionsNonNull.silent &&
                            optionsNonNull.errStream &&
                            optionsNonNull.outStream) {
                            const s = optionsNonNull.failOnStdErr
                                ? optionsNonNull.errStream
                                : optionsNonNull.outStream;
                            s.write(data);
                        }
                        errbuffer = this._processLineBuffer(data, errbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.errline) {
                                this.options.listeners.errline(line);
                            }
                        });
                    });
                }
                cp.on('error', (err) => {
                    state.processError = err.message;
                    state.processExited = true;
                    state.processClosed = true;
                    state.CheckComplete();
                });
                cp.on('exit', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    this._debug(`Exit code ${code} received from tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                cp.on('close', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    state.processClosed = true;
                    this._debug(`STDIO streams have closed for tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                state.on('done', (error, exitCode) => {
                    if (stdbuffer.length > 0) {
                        this.emit('stdline', stdbuffer);
                    }
                    if (errbuffer.length > 0) {
                        this.emit('errline', errbuffer);
                    }
                    cp.removeAllListeners();
                    if (error) {
                        reject(error);
                    }
                    else {
                        resolve(exitCode);
                    }
                });
                if (this.options.input) {
                    if (!cp.stdin) {
                        throw new Error('child process missing stdin');
                    }
                    cp.stdin.end(this.options.input);
                }
            }));
        });
    }
}
/**
 * Convert an arg string to an array of args. Handles escaping
 *
 * @param    argString   string of arguments
 * @returns  string[]    array of arguments
 */
function argStringToArray(argString) {
    const args = [];
    let inQuotes = false;
    let escaped = false;
    let arg = '';
    function append(c) {
        // we only escape double quotes.
        if (escaped && c !== '"') {
            arg += '\\';
        }
        arg += c;
        escaped = false;
    }
    for (let i = 0; i < argString.length; i++) {
        const c = argString.charAt(i);
        if (c === '"') {
            if (!escaped) {
                inQuotes = !inQuotes;
            }
            else {
                append(c);
            }
            continue;
        }
        if (c === '\\' && escaped) {
            append(c);
            continue;
        }
        if (c === '\\' && inQuotes) {
            escaped = true;
            continue;
        }
        if (c === ' ' && !inQuotes) {
            if (arg.length > 0) {
                args.push(arg);
                arg = '';
            }
            continue;
        }
        append(c);
    }
    if (arg.length > 0) {
        args.push(arg.trim());
    }
    return args;
}
class ExecState extends external_events_namespaceObject.EventEmitter {
    constructor(options, toolPath) {
        super();
        this.processClosed = false; // tracks whether the process has exited and stdio is closed
        this.processError = '';
        this.processExitCode = 0;
        this.processExited = false; // tracks whether the process has exited
        this.processStderr = false; // tracks whether stderr was written to
        this.delay = 10000; // 10 seconds
        this.done = false;
        this.timeout = null;
        if (!toolPath) {
            throw new Error('toolPath must not be empty');
        }
        this.options = options;
        this.toolPath = toolPath;
        if (options.delay) {
            this.delay = options.delay;
        }
    }
    CheckComplete() {
        if (this.done) {
            return;
        }
        if (this.processClosed) {
            this._setResult();
        }
        else if (this.processExited) {
            this.timeout = (0,external_timers_namespaceObject.setTimeout)(ExecState.HandleTimeout, this.delay, this);
        }
    }
    _debug(message) {
        this.emit('debug', message);
    }
    _setResult() {
        // determine whether there is an error
        let error;
        if (this.processExited) {
            if (this.processError) {
                error = new Error(`There was an error when attempting to execute the process '${this.toolPath}'. This may indicate the process failed to start. Error: ${this.processError}`);
            }
            else if (this.processExitCode !== 0 && !this.options.ignoreReturnCode) {
                error = new Error(`The process '${this.toolPath}' failed with exit code ${this.processExitCode}`);
            }
            else if (this.processStderr && this.options.failOnStdErr) {
                error = new Error(`The process '${this.toolPath}' failed because one or more lines were written to the STDERR stream`);
            }
        }
        // clear the timeout
        if (this.timeout) {
            clearTimeout(this.timeout);
            this.timeout = null;
        }
        this.done = true;
        this.emit('done', error, this.processExitCode);
    }
    static HandleTimeout(state) {
        if (state.done) {
            return;
        }
        if (!state.processClosed && state.processExited) {
            const message = `The STDIO streams did not close within ${state.delay / 1000} seconds of the exit event from process '${state.toolPath}'. This may indicate a child process inherited the STDIO streams and has not yet exited.`;
            state._debug(message);
        }
        state._setResult();
    }
}
//# sourceMappingURL=toolrunner.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/exec.js
var exec_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


/**
 * Exec a command.
 * Output will be streamed to the live console.
 * Returns promise with return code
 *
 * @param     commandLine        command to execute (can include additional args). Must be correctly escaped.
 * @param     args               optional arguments for tool. Escaping is handled by the lib.
 * @param     options            optional exec options.  See ExecOptions
 * @returns   Promise<number>    exit code
 */
function exec(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        const commandArgs = argStringToArray(commandLine);
        if (commandArgs.length === 0) {
            throw new Error(`Parameter 'commandLine' cannot be null or empty.`);
        }
        // Path to tool to execute should be first arg
        const toolPath = commandArgs[0];
        args = commandArgs.slice(1).concat(args || []);
        const runner = new ToolRunner(toolPath, args, options);
        return runner.exec();
    });
}
/**
 * Exec a command and get the output.
 * Output will be streamed to the live console.
 * Returns promise with the exit code and collected stdout and stderr
 *
 * @param     commandLine           command to execute (can include additional args). Must be correctly escaped.
 * @param     args                  optional arguments for tool. Escaping is handled by the lib.
 * @param     options               optional exec options.  See ExecOptions
 * @returns   Promise<ExecOutput>   exit code, stdout, and stderr
 */
function getExecOutput(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        var _a, _b;
        let stdout = '';
        let stderr = '';
        //Using string decoder covers the case where a mult-byte character is split
        const stdoutDecoder = new StringDecoder('utf8');
        const stderrDecoder = new StringDecoder('utf8');
        const originalStdoutListener = (_a = options === null || options === void 0 ? void 0 : options.listeners) === null || _a === void 0 ? void 0 : _a.stdout;
        const originalStdErrListener = (_b = options === null || options === void 0 ? void 0 : options.listeners) === null || _b === void 0 ? void 0 : _b.stderr;
        const stdErrListener = (data) => {
            stderr += stderrDecoder.write(data);
            if (originalStdErrListener) {
                originalStdErrListener(data);
            }
        };
        const stdOutListener = (data) => {
            stdout += stdoutDecoder.write(data);
            if (originalStdoutListener) {
                originalStdoutListener(data);
            }
        };
        const listeners = Object.assign(Object.assign({}, options === null || options === void 0 ? void 0 : options.listeners), { stdout: stdOutListener, stderr: stdErrListener });
        const exitCode = yield exec(commandLine, args, Object.assign(Object.assign({}, options), { listeners }));
        //flush any remaining characters
        stdout += stdoutDecoder.end();
        stderr += stderrDecoder.end();
        return {
            exitCode,
            stdout,
            stderr
        };
    });
}
//# sourceMappingURL=exec.js.map
;// CONCATENATED MODULE: ./src/git/command.ts

/** A hook inherits these, and they would point git at another repository or change what a path means. */
const INHERITED = /^GIT_(DIR|COMMON_DIR|INDEX_FILE|(IMPLICIT_)?WORK_TREE|PREFIX|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|SHALLOW_FILE|GRAFT_FILE|CONFIG|\w+_PATHSPECS)$/;
function gitEnvironment(extra = {}) {
    const env = {};
    for (const [name, value] of Object.entries(process.env)) {
        if (value !== undefined && !INHERITED.test(name))
            env[name] = value;
    }
    return {
        ...env,
        LC_ALL: 'C',
        GIT_TERMINAL_PROMPT: '0',
        GCM_INTERACTIVE: 'never',
        GIT_OPTIONAL_LOCKS: '0',
        // A partial clone fetches in the middle of other commands, where no deadline of ours applies.
        GIT_HTTP_LOW_SPEED_LIMIT: '1',
        GIT_HTTP_LOW_SPEED_TIME: '60',
        ...extra,
    };
}
async function tryGit(cwd, args, { config = {}, env, input } = {}) {
    const stdout = [];
    const stderr = [];
    const settings = Object.entries(config).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
    const status = await exec('git', [...settings, ...args], {
        cwd,
        env: gitEnvironment(env),
        input,
        silent: true,
        ignoreReturnCode: true,
        listeners: { stdout: (chunk) => stdout.push(chunk), stderr: (chunk) => stderr.push(chunk) },
    });
    return { ok: status === 0, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() };
}
async function git(cwd, args, options) {
    const result = await tryGit(cwd, args, options);
    if (!result.ok)
        throw failureOf(args, result);
    return result.stdout;
}
/** For a command that prints one value. */
async function gitLine(cwd, args, options) {
    return lineOf(await git(cwd, args, options));
}
/** Only the line break goes, because a folder's name may end in a space. */
function lineOf(output) {
    return output.toString().replace(/\n$/, '');
}
function failureOf(args, { stderr }) {
    const cause = /^(?:fatal|error): (.*)/m.exec(stderr)?.[1] ?? stderr.trim().split('\n')[0] ?? '';
    const withoutUrls = cause.replace(/\b[a-z][\w+.-]*:\/\/[^\s']+/gi, '<remote>');
    return new Error(`git ${args[0] ?? ''} failed: ${withoutUrls || 'it gave no reason'}`);
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
var external_node_crypto_default = /*#__PURE__*/__nccwpck_require__.n(external_node_crypto_namespaceObject);
;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: ./src/git/paths.ts




// A name that is not UTF-8 keeps each high byte as a lone surrogate. With replacement characters, two files
// could share a name, and neither could be found on disk.
const ESCAPE = 0xdc00;
const ESCAPED = /([\udc80-\udcff])/u;
function decodePath(bytes) {
    if ((0,external_node_buffer_namespaceObject.isUtf8)(bytes))
        return bytes.toString();
    return Array.from(bytes, (byte) => String.fromCharCode(byte < 0x80 ? byte : ESCAPE + byte)).join('');
}
function encodePath(path) {
    const parts = path.split(ESCAPED);
    return Buffer.concat(parts.map((part, i) => (i % 2 === 0 ? Buffer.from(part) : Buffer.of(part.charCodeAt(0) - ESCAPE))));
}
/** The records of output made with `-z`. */
function recordsOf(output) {
    const records = (0,external_node_buffer_namespaceObject.isUtf8)(output)
        ? output.toString().split('\0')
        : output
            .toString('latin1')
            .split('\0')
            .map((record) => decodePath(Buffer.from(record, 'latin1')));
    return records.slice(0, -1);
}
function onDisk(root, path) {
    return encodePath((0,external_node_path_namespaceObject.join)(root, path));
}
/** Undefined if the operation's path leads nowhere. */
async function unlessAbsent(operation) {
    try {
        return await operation;
    }
    catch (error) {
        if (['ENOENT', 'ENOTDIR', 'ELOOP'].includes(codeOf(error) ?? ''))
            return undefined;
        throw error;
    }
}
function statOf(root, path) {
    return unlessAbsent((0,promises_namespaceObject.lstat)(onDisk(root, path)));
}

;// CONCATENATED MODULE: ./src/git/listing.ts


const REGULAR = '100644';
const EXECUTABLE = '100755';
const SYMLINK = '120000';
const SUBMODULE = '160000';
/** Overrides the settings that trade git's accuracy in noticing an edit for speed. */
const DISTRUST_SHORTCUTS = {
    'core.fsmonitor': '',
    'core.trustctime': 'true',
    'core.checkStat': 'default',
    'core.untrackedCache': 'false',
};
async function listIndex(root) {
    return (await list(root, [])).tracked;
}
/** One process reads the index once, so a `git add` at the same moment cannot hide an edit. */
function listWorkTree(root) {
    return list(root, ['--modified', '--others', '--exclude-standard']);
}
async function list(root, flags) {
    const output = await git(root, ['ls-files', '-z', '-v', '--cached', '--stage', ...flags], {
        config: DISTRUST_SHORTCUTS,
    });
    const tracked = new Map();
    const untracked = [];
    for (const record of recordsOf(output)) {
        if (record.startsWith('?')) {
            untracked.push(record.slice(2).replace(/\/$/, ''));
            continue;
        }
        const tab = record.indexOf('\t');
        const path = record.slice(tab + 1);
        const [tag = '', mode = '', id = ''] = record.slice(0, tab).split(' ');
        // A modified or conflicted path comes again, with another tag than the H of a plain entry.
        tracked.set(path, { path, mode, id, mark: markOf(tag), doubtful: tag !== 'H' || tracked.has(path) });
    }
    return { tracked: [...tracked.values()], untracked };
}
function markOf(tag) {
    if (tag === 'S' || tag === 's')
        return 'skip-worktree';
    return tag === tag.toLowerCase() ? 'assume-unchanged' : undefined;
}

;// CONCATENATED MODULE: ./src/git/hashing.ts





/** Input must fit the pipe: @actions/exec lets a broken pipe, as when git stops early, crash the process. */
const INPUT_BYTES = 60_000;
/** Windows allows a command line 32,767 characters. */
const ARGUMENT_BYTES = 24_000;
/** What `git add` would record for each path, without storing it. What is no file or link is left out. */
async function hashFiles(root, candidates) {
    const blobs = new Map();
    if (candidates.length === 0)
        return blobs;
    const [stats, format, fileMode, symlinks] = await Promise.all([
        Promise.all(candidates.map(({ path }) => statOf(root, path))),
        gitLine(root, ['rev-parse', '--show-object-format']),
        isEnabled(root, 'core.fileMode'),
        isEnabled(root, 'core.symlinks'),
    ]);
    const modeOf = (indexed, stat) => {
        if (indexed === SYMLINK && !symlinks)
            return SYMLINK;
        return (fileMode ? (stat.mode & 0o100) !== 0 : indexed === EXECUTABLE) ? EXECUTABLE : REGULAR;
    };
    const files = [];
    for (const [i, candidate] of candidates.entries()) {
        const stat = stats[i];
        if (stat?.isFile())
            files.push({ ...candidate, mode: modeOf(candidate.mode, stat) });
        if (!stat?.isSymbolicLink())
            continue;
        // hash-object would follow the link.
        const text = await unlessAbsent((0,promises_namespaceObject.readlink)(onDisk(root, candidate.path), 'buffer'));
        if (text === undefined)
            continue;
        const id = (0,external_node_crypto_namespaceObject.createHash)(format).update(`blob ${text.length}\0`).update(text).digest('hex');
        blobs.set(candidate.path, { mode: SYMLINK, id });
    }
    const ids = await contentIds(root, files);
    for (const { path, mode } of files) {
        const id = ids.get(path);
        if (id !== undefined)
            blobs.set(path, { mode, id });
    }
    return blobs;
}
async function isEnabled(root, setting) {
    return (await gitLine(root, ['config', '--type=bool', '--default=true', '--get', setting])) === 'true';
}
/**
 * `git add` spares the line endings of a file that was committed with CRLF, unless an attribute insists.
 * hash-object does not read the index, so that rule is applied here.
 */
async function contentIds(root, files) {
    const pathsOf = (some) => some.map(({ path }) => path);
    const ids = await hashObjects(root, pathsOf(files), []);
    const changed = files.filter(({ path, id }) => id !== undefined && ids.has(path) && ids.get(path) !== id);
    const raw = await hashObjects(root, pathsOf(changed), ['--no-filters']);
    const converted = changed.filter(({ path }) => raw.get(path) !== ids.get(path));
    const spared = await committedWithCrlf(root, pathsOf(converted));
    for (const { path, id } of converted) {
        const rawId = raw.get(path);
        if (rawId !== undefined && (rawId === id || spared.has(path)))
            ids.set(path, rawId);
    }
    return ids;
}
async function committedWithCrlf(root, paths) {
    const found = new Set();
    for (const batch of batchesOf(paths, ARGUMENT_BYTES)) {
        const output = await git(root, ['ls-files', '-z', '--eol', '--', ...batch], {
            env: { GIT_LITERAL_PATHSPECS: '1' },
        });
        for (const record of recordsOf(output)) {
            const path = /^i\/(?:crlf|mixed) +w\/\S* +attr\/(?:text=auto[^\t]*| *)\t(.*)/s.exec(record)?.[1];
            if (path !== undefined)
                found.add(path);
        }
    }
    return found;
}
async function hashObjects(root, paths, flags) {
    const args = ['hash-object', ...flags, '--stdin-paths'];
    const ids = new Map();
    for (let batch of batchesOf(paths, INPUT_BYTES)) {
        let retried;
        while (batch.length > 0) {
            const result = await tryGit(root, args, { input: Buffer.from(batch.map(quoted).join(''), 'latin1') });
            const lines = result.stdout.length === 0 ? [] : lineOf(result.stdout).split('\n');
            for (const [i, path] of batch.entries()) {
                const id = lines[i];
                if (id !== undefined)
                    ids.set(path, id);
            }
            // Git stops at the first file that it cannot read. An editor may have removed it, or be replacing it.
            const stuck = batch[lines.length];
            if (stuck === undefined)
                break;
            const present = (await statOf(root, stuck))?.isFile() ?? false;
            if (present && stuck === retried)
                throw failureOf(args, result);
            retried = stuck;
            batch = batch.slice(present ? lines.length : lines.length + 1);
        }
    }
    return ids;
}
/** A line for --stdin-paths, which has no -z but undoes C quoting. One character is one byte. */
function quoted(path) {
    const bytes = encodePath(path).toString('latin1');
    return `"${bytes.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"\n`;
}
function* batchesOf(paths, maxBytes) {
    let batch = [];
    let bytes = 0;
    for (const path of paths) {
        const size = quoted(path).length;
        if (bytes + size > maxBytes && batch.length > 0) {
            yield batch;
            batch = [];
            bytes = 0;
        }
        batch.push(path);
        bytes += size;
    }
    if (batch.length > 0)
        yield batch;
}

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
;// CONCATENATED MODULE: ./src/git/origin.ts


/** Git's own words are never passed on, because they may quote a URL with its credentials. */
const CAUSES = [
    [/not our ref|couldn't find remote ref|no such remote ref/i, 'origin does not have it'],
    [/unadvertised object/i, 'origin does not serve commits by id'],
    [/authentication|could not read (username|password)|permission denied|error: 40[13]/i, 'access was denied'],
    [/\.lock'/, 'another git process holds a lock'],
    [/unable to access|could not read from remote|not found/i, 'origin cannot be reached'],
];
/** The remote `origin`. Nothing here moves a ref, and all requests of an instance share one deadline. */
class Origin {
    #root;
    #deadline;
    constructor(root, timeoutMs) {
        this.#root = root;
        this.#deadline = Date.now() + timeoutMs;
    }
    /** The object behind the first of these full ref names that origin has. */
    async lookUp(refs) {
        const result = await this.#request(['ls-remote', 'origin', ...refs.flatMap((r) => [r, `${r}^{}`])]);
        if ('problem' in result)
            return result;
        const lines = result.output.split('\n').map((line) => line.split('\t'));
        const ids = new Map(lines.map(([id, ref]) => [ref, id]));
        const id = refs.map((ref) => ids.get(`${ref}^{}`) ?? ids.get(ref)).find(Boolean);
        return id === undefined ? { problem: 'origin has no such branch or tag' } : { id };
    }
    async fetch(id) {
        const shallow = (await gitLine(this.#root, ['rev-parse', '--is-shallow-repository'])) === 'true';
        const result = await this.#request([
            ...['-c', 'gc.auto=0', '-c', 'maintenance.auto=false', '-c', 'fetch.writeCommitGraph=false'],
            ...['fetch', '--quiet', '--no-tags', '--no-prune', '--no-recurse-submodules', '--no-write-fetch-head'],
            ...(shallow ? ['--depth=1'] : []),
            ...['origin', id],
        ]);
        return 'problem' in result ? result : undefined;
    }
    async #request(args) {
        // Without this check git would take the word for the name of a folder.
        if (!(await tryGit(this.#root, ['remote', 'get-url', 'origin'])).ok) {
            return { problem: 'there is no remote named origin' };
        }
        return new Promise((resolve, reject) => {
            // @actions/exec cannot stop a process, and a silent remote would hang the run.
            const child = (0,external_node_child_process_namespaceObject.spawn)('git', args, {
                cwd: this.#root,
                env: gitEnvironment(),
                stdio: ['ignore', 'pipe', 'pipe'],
            });
            let output = '';
            let errors = '';
            child.stdout.setEncoding('utf8').on('data', (text) => (output += text));
            child.stderr.setEncoding('utf8').on('data', (text) => (errors += text));
            const timer = setTimeout(() => {
                child.kill();
                // Git's own children may outlive it and hold the pipes open.
                child.stdout.destroy();
                child.stderr.destroy();
                resolve({ problem: 'origin took too long to answer' });
            }, Math.max(0, this.#deadline - Date.now()));
            child.on('error', (error) => {
                clearTimeout(timer);
                reject(error);
            });
            child.on('close', (status) => {
                clearTimeout(timer);
                if (status === 0)
                    resolve({ output });
                else
                    resolve({ problem: CAUSES.find(([sign]) => sign.test(errors))?.[1] ?? 'git failed' });
            });
        });
    }
}

;// CONCATENATED MODULE: ./src/git/repository.ts








const FETCH_TIMEOUT_MS = 120_000;
const OBJECT_ID = /^([0-9a-f]{40}|[0-9a-f]{64})$/i;
/** A partial clone would fetch a missing commit by itself, with all its history and no deadline. */
const OFFLINE = { env: { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' } };
/** The real path of the root of the working tree that holds `directory`. */
async function findRoot(directory) {
    if (!(await unlessAbsent((0,promises_namespaceObject.stat)(directory)))?.isDirectory()) {
        throw new UsageError(`There is no folder ${directory}. Set "directory" to the root of the build.`);
    }
    const args = ['rev-parse', '--show-toplevel'];
    const result = await tryGit(directory, args).catch((error) => {
        if (!messageOf(error).includes('Unable to locate executable'))
            throw error;
        throw new UsageError('git was not found. Install it and put it on the PATH.');
    });
    if (result.ok)
        return (0,promises_namespaceObject.realpath)(lineOf(result.stdout));
    const foreign = /(?:dubious ownership in repository at |unsafe repository \()'(.*)'/.exec(result.stderr)?.[1];
    if (foreign !== undefined) {
        throw new UsageError(`git refuses a repository that another user owns. If you trust it, run: git config --global --add safe.directory "${foreign}"`);
    }
    if (/not a git repository|must be run in a work tree/.test(result.stderr)) {
        throw new UsageError(`${directory} is not in a git working tree. Check the project out, or run "git init".`);
    }
    throw new UsageError(`${failureOf(args, result).message}. Make "git status" work in ${directory}.`);
}
/** Whether the folder is the root of a working tree, as a submodule is once it is checked out. */
async function isRoot(folder) {
    if (!(await statOf(folder, '.git')))
        return false;
    const result = await tryGit(folder, ['rev-parse', '--is-inside-work-tree', '--show-prefix']);
    return result.ok && result.stdout.toString() === 'true\n\n';
}
/** Undefined before the first commit. */
function headCommit(root) {
    return localCommit(root, 'HEAD');
}
/** Read from the commit itself, since a shallow clone hides its parents from every other command. */
async function parentsOf(root, commit) {
    const text = (await git(root, ['cat-file', 'commit', operand(commit)])).toString();
    const header = text.split('\n\n', 1)[0] ?? '';
    return header.split('\n').flatMap((line) => /^parent (\w+)$/.exec(line)?.[1] ?? []);
}
async function treeOf(root, commit) {
    return gitLine(root, ['rev-parse', '--verify', `${operand(commit)}^{tree}`]);
}
/** Finds a revision here, or else fetches it from origin. */
async function resolveCommit(root, revision, timeoutMs = FETCH_TIMEOUT_MS) {
    if (/^$|^[-^~]|\p{Cc}/u.test(revision))
        return { problem: `${JSON.stringify(revision)} is not a revision.` };
    const commit = await localCommit(root, revision);
    if (commit !== undefined)
        return { commit };
    const origin = new Origin(root, timeoutMs);
    const ancestry = /([~^]\d*)*$/.exec(revision)?.[0] ?? '';
    let found = await resolveName(root, origin, revision.slice(0, revision.length - ancestry.length));
    for (const parent of parentNumbers(ancestry)) {
        if ('problem' in found)
            break;
        const id = (await parentsOf(root, found.commit))[parent - 1];
        found = id === undefined ? { problem: 'there is no such ancestor' } : await obtain(root, origin, id);
    }
    return 'problem' in found ? { problem: `Cannot get ${revision}: ${found.problem}.` } : found;
}
/** No tracked file differs from HEAD, and none is untracked. Files left out by a sparse checkout do not count. */
async function isClean(root) {
    const status = await git(root, ['status', '--porcelain', '-z', '--no-renames', '--ignore-submodules=none'], {
        // As a setting, unlike a flag, this also reaches submodules.
        config: { ...DISTRUST_SHORTCUTS, 'status.showUntrackedFiles': 'normal' },
    });
    return status.length === 0 && !(await hasHiddenEdits(root));
}
/** `git status` does not look at files marked assume-unchanged or skip-worktree. */
async function hasHiddenEdits(root) {
    const entries = await listIndex(root);
    const marked = entries.filter(({ mark, mode }) => mark !== undefined && mode !== SUBMODULE);
    const found = await hashFiles(root, marked);
    for (const { path, mark, mode, id } of marked) {
        const file = found.get(path);
        if (file ? file.id !== id || file.mode !== mode : mark === 'assume-unchanged')
            return true;
    }
    for (const { path, mode } of entries) {
        if (mode !== SUBMODULE)
            continue;
        const folder = (0,external_node_path_namespaceObject.join)(root, path);
        if ((await isRoot(folder)) && (await hasHiddenEdits(folder)))
            return true;
    }
    return false;
}
function operand(revision) {
    if (revision.startsWith('-'))
        throw new Error(`${revision} is not a revision.`);
    return revision;
}
async function localCommit(root, revision) {
    const result = await tryGit(root, ['rev-parse', '--verify', '--quiet', `${revision}^{commit}`], OFFLINE);
    const commit = lineOf(result.stdout);
    return result.ok && OBJECT_ID.test(commit) ? commit : undefined;
}
/** Which parent to take at each step: `~2^2` gives 1, 1, 2. */
function* parentNumbers(ancestry) {
    for (const [, operator, digits] of ancestry.matchAll(/([~^])(\d*)/g)) {
        const count = digits ? Number(digits) : 1;
        if (operator === '~')
            for (let i = 0; i < count; i++)
                yield 1;
        else if (count > 0)
            yield count;
    }
}
async function resolveName(root, origin, name) {
    if (OBJECT_ID.test(name))
        return obtain(root, origin, name);
    const commit = await localCommit(root, name);
    if (commit !== undefined)
        return { commit };
    // Origin's HEAD is some other commit, and must not stand in for ours.
    if (name === 'HEAD' || name === '@')
        return { problem: 'there is no commit yet' };
    // Asking first spares a fetch of a commit that is here, which at depth 1 would cut off its history.
    const remote = await origin.lookUp(refsMeantBy(name));
    if ('id' in remote)
        return obtain(root, origin, remote.id);
    const tracking = await localCommit(root, `refs/remotes/origin/${name}`);
    if (tracking !== undefined)
        return { commit: tracking };
    return /^[0-9a-f]{7,}$/i.test(name) ? { problem: 'only a full commit id can be fetched' } : remote;
}
function refsMeantBy(name) {
    const branch = /^(?:(?:refs\/)?remotes\/)?origin\/(.+)/.exec(name)?.[1];
    if (branch !== undefined)
        return [branch === 'HEAD' ? branch : `refs/heads/${branch}`];
    return name.startsWith('refs/') ? [name] : [`refs/${name}`, `refs/tags/${name}`, `refs/heads/${name}`];
}
async function obtain(root, origin, id) {
    if (/^0+$/.test(id))
        return { problem: 'it names no commit' };
    let commit = await localCommit(root, id);
    if (commit !== undefined)
        return { commit };
    const failure = await origin.fetch(id);
    if (failure)
        return failure;
    commit = await localCommit(root, id);
    return commit === undefined ? { problem: 'it is not a commit' } : { commit };
}

;// CONCATENATED MODULE: ./src/results/history.ts

const MOST_FAILURES = 1000;
const testOf = (task, test) => `${subjectOf(task, test.className)}#${test.name}`;
/** @param coverage Names this command line over the tree that was tested, if the run says all about it. */
function recordHistory(ledger, report, coverage, now) {
    const count = (subject) => {
        ledger.set('flakes', subject, (ledger.get('flakes', subject) ?? 0) + 1, now);
    };
    for (const { id, classes } of report.tasks) {
        for (const result of classes) {
            for (const test of result.flaky)
                count(testOf(id, test));
            // It failed in an earlier run, and passes with the same key.
            if (result.outcome === 'passed' && result.reason.kind === 'failed-before')
                count(subjectOf(id, result.name));
        }
    }
    if (coverage === undefined)
        return;
    const failures = report.tasks.flatMap(({ id, outcome, classes }) => [
        ...(outcome === 'failed' ? [id] : outcome === 'blocked' || outcome === 'missing' ? [`${id}?`] : []),
        ...classes.flatMap((result) => result.failures.map((test) => testOf(id, test))),
    ]);
    const listed = failures.length > MOST_FAILURES ? [...failures.slice(0, MOST_FAILURES), '?'] : failures;
    if (JSON.stringify(ledger.get('trees', coverage)) !== JSON.stringify(listed))
        ledger.set('trees', coverage, listed, now);
}
/**
 * Labels each failure with its past.
 *
 * @param onBase What failed on the base, if that is known. `task?` marks a task without a result, and `?` a list that was cut.
 */
function withHistory(report, ledger, onBase) {
    const failed = new Set(onBase);
    const stateOf = (task, subject) => failed.has(subject)
        ? 'failed'
        : !onBase || failed.has('?') || failed.has(`${task}?`)
            ? 'unknown'
            : 'not-failed';
    const tasks = report.tasks.map((task) => ({
        ...task,
        onBase: task.outcome === 'failed' ? stateOf(task.id, task.id) : undefined,
        classes: task.classes.map((result) => {
            const label = (test) => ({
                ...test,
                onBase: stateOf(task.id, testOf(task.id, test)),
                earlierFlakes: (ledger.get('flakes', testOf(task.id, test)) ?? 0) +
                    (ledger.get('flakes', subjectOf(task.id, result.name)) ?? 0),
            });
            return { ...result, failures: result.failures.map(label), flaky: result.flaky.map(label) };
        }),
    }));
    return { ...report, tasks };
}

;// CONCATENATED MODULE: ./src/results/repeats.ts

/**
 * What the verdict is drawn from when tests were repeated. A repeat is no second chance: of each one,
 * only the tasks that went wrong are kept, and of their tests only the first failure of each.
 */
function worstOfRepeats(executions) {
    const failed = new Set();
    const isNewFailure = ({ task, className, name, result }) => {
        const test = JSON.stringify([task, className, name]);
        return result === 'FAILURE' && !failed.has(test) && Boolean(failed.add(test));
    };
    return executions.map((execution) => {
        const fresh = new Set(execution.events.filter((event) => event.event === 'test' && isNewFailure(event)));
        if (execution.stage !== 'repeat')
            return execution;
        const events = [...collections_groupBy(execution.events, ({ task }) => task).values()]
            .filter((ofTask) => ofTask.some(isBadNews))
            .flat()
            .filter((event) => event.event !== 'test' || fresh.has(event));
        return { ...execution, events };
    });
}
function isBadNews(event) {
    if (event.event === 'test')
        return event.result === 'FAILURE';
    return event.event === 'finish'
        ? event.outcome === 'failed'
        : event.event === 'tests-done' && !event.complete;
}

;// CONCATENATED MODULE: ./src/select/classes/once.ts
/** Computes something once for each object, such as a class that many class paths share. */
function once(make) {
    const made = new WeakMap();
    return (key) => {
        const known = made.get(key);
        if (known)
            return known;
        const value = make(key);
        made.set(key, value);
        return value;
    };
}

;// CONCATENATED MODULE: ./src/select/needs.ts


const hasActions = (task) => task.kind !== 'lifecycle' && task.kind !== 'disabled';
/** The nearest tasks with actions before a task. */
function nearestBefore(graph, task) {
    return [
        ...collections_closure(graph.upstream(task), (other) => (hasActions(other) ? [] : graph.upstream(other))),
    ].filter(hasActions);
}
const knownNeeds = once(() => new Map());
function needsOf(graph, task) {
    // A check that is known good leaves nothing behind, except for a task that asks for it by name.
    const direct = new Set(graph.upstream(task));
    const isNeeded = (other) => other.kind !== 'test' && (direct.has(other) || !['verifies', 'reports'].includes(other.role));
    const finalizers = collections_closure(graph.resolve(task.finalizedBy), (other) => hasActions(other) ? [] : graph.resolve([...other.dependsOn, ...other.finalizedBy]));
    const as = (kind, tasks) => tasks.map((other) => [other, kind]);
    return [
        ...as('needed', nearestBefore(graph, task).filter(isNeeded)),
        ...as('judged', graph.judgedBy(task)),
        ...as('finalizes', [...finalizers].filter((other) => hasActions(other) && other.kind !== 'test')),
        ...as('reports', graph.reportsOn(task)),
    ];
}
/**
 * Adds to the tasks that must run all that they bring along: what they read or rely on, their
 * finalizers, and the reports on their tests.
 */
function withNeeds(graph, wanted, admits) {
    const running = new Map([...wanted].filter(([task]) => admits(task)));
    for (const task of running.keys()) {
        for (const [other, kind] of getOrAdd(knownNeeds(graph), task, () => needsOf(graph, task)))
            if (!running.has(other) && admits(other))
                running.set(other, { kind, by: task.id });
    }
    return running;
}

;// CONCATENATED MODULE: ./src/rerun/catalog.ts
// The tests that a selector can name.


const DISABLED = /^(org\/junit\/(Ignore|jupiter\/api\/Disabled)|spock\/lang\/Ignore)$/;
/** By task, the classes that have passed or failed in earlier runs. */
function rememberedClasses(ledger) {
    const subjects = new Set([...ledger.rows('timings').keys(), ...ledger.rows('failures').keys()]);
    const byTask = collections_groupBy([...subjects].filter((subject) => subject.includes('/')), (subject) => subject.slice(0, subject.indexOf('/')));
    return new Map([...byTask].map(([id, same]) => [id, same.map((each) => each.slice(id.length + 1))]));
}
function listClasses(task, read, remembered, ledger) {
    const keys = read && 'classes' in read ? read : undefined;
    return (keys?.classes.map(({ name }) => name) ?? remembered).map((name) => ({
        task,
        name,
        contents: keys && lazy(() => contentsOf(keys, name)),
        failures: ledger.get('failures', subjectOf(task.id, name)) || undefined,
    }));
}
function contentsOf(keys, name) {
    const members = keys.members(name);
    const methodsThat = (areTests) => members.flatMap(({ className, methods, isTest }) => {
        const names = methods
            .filter((each) => isTest(each) === areTests)
            .map((each) => each.title ?? each.name);
        return [...new Set(names)].map((method) => ({ className, method }));
    });
    return {
        types: members.map(({ className }) => className),
        tests: methodsThat(true),
        others: methodsThat(false),
        disabled: members
            .flatMap(({ methods }) => methods)
            .filter(({ annotations }) => annotations.some((each) => DISABLED.test(each))).length,
    };
}

;// CONCATENATED MODULE: ./src/select/classes/class-index.ts


const signatureOf = (member) => member.name + member.descriptor;
/** The build's own classes on one class path. Every other class is a library's. */
class ClassIndex {
    pool;
    #source;
    #ancestries = new Map();
    #staticMethods = new Map();
    #strings = lazy(() => new Set(this.all.flatMap(stringsOf)));
    constructor(source) {
        this.pool = source.pool;
        this.#source = source;
    }
    get all() {
        return this.#source.all();
    }
    get(name) {
        return name === undefined ? undefined : this.#source.get(name);
    }
    /** Those that are there, of some names. */
    named(names = []) {
        const found = [];
        for (const name of names) {
            const type = this.#source.get(name);
            if (type)
                found.push(type);
        }
        return found;
    }
    ownerOf(type) {
        return this.#source.ownerOf(type);
    }
    /** A top-level class and all that is nested in it. */
    family(outermost) {
        return this.named(this.pool.byOutermost().get(outermost));
    }
    staticMethodsNamed(name) {
        const owners = this.pool.byStaticMethod().get(name);
        if (!owners)
            return [];
        return getOrAdd(this.#staticMethods, name, () => this.named(owners).flatMap((type) => type.methods
            .filter((method) => method.isStatic && method.name === name)
            .map((method) => ({ type, method }))));
    }
    /** Every string constant. */
    strings() {
        return this.#strings();
    }
    /** The class and all of its supertypes that are ours. */
    lineage(type) {
        return this.#ancestryOf(type).lineage;
    }
    librarySupertypes(type) {
        return this.#ancestryOf(type).librarySupertypes;
    }
    /** The declarations that a call may mean. Empty if a library declares the method. */
    resolve(call) {
        const owner = this.get(call.owner);
        if (!owner)
            return [];
        const own = declaredIn(owner, call);
        return own.length > 0 ? own : this.lineage(owner).flatMap((type) => declaredIn(type, call));
    }
    #ancestryOf(type) {
        return (fixedAncestries(this.pool)(type) ??
            getOrAdd(this.#ancestries, type, () => ancestryOf(type, (name) => this.get(name))));
    }
}
function ancestryOf(type, get) {
    const lineage = [...collections_closure([type], (each) => supertypesOf(each).flatMap((name) => get(name) ?? []))];
    return {
        lineage,
        librarySupertypes: [...new Set(lineage.flatMap(supertypesOf).filter((name) => !get(name)))],
    };
}
/** The ancestry of a class, if it is the same on every class path that has the class. */
const fixedAncestries = once((pool) => {
    const known = new Map();
    const compute = (type) => {
        const audience = pool.get(type.name)?.audience;
        const ancestry = ancestryOf(type, (name) => pool.get(name)?.copies[0].type);
        const isFixed = audience && ancestry.lineage.every(({ name }) => pool.get(name)?.audience?.covers(audience));
        known.set(type, isFixed ? ancestry : null);
        return isFixed ? ancestry : null;
    };
    return (type) => {
        const ancestry = known.get(type);
        return ancestry === undefined ? compute(type) : ancestry;
    };
});
/** Up to this many methods, a search is faster than a table. */
const FEW_METHODS = 32;
const methodsByName = once((type) => collections_groupBy(type.methods, (method) => method.name));
function declaredIn(type, { name, descriptor }) {
    const found = [];
    for (const method of type.methods.length <= FEW_METHODS
        ? type.methods
        : (methodsByName(type).get(name) ?? []))
        if (method.name === name && method.descriptor === descriptor)
            found.push({ type, method });
    return found;
}
const stringsOf = once((type) => partsOf(type).flatMap((code) => code.strings));
/** All of a class that can refer to something. */
function partsOf(type) {
    return [type.header, ...type.methods];
}
function supertypesOf(type) {
    return type.superName === undefined ? [...type.interfaces] : [type.superName, ...type.interfaces];
}

;// CONCATENATED MODULE: ./src/base/paths.ts
// Paths in the model and in keys use slashes. They are relative to the repository's root, which is '',
// unless they lie outside it or in Gradle's own folders.
function isOutside(path) {
    return path.startsWith('/') || /^[A-Za-z]:\//.test(path);
}
function joinPath(dir, name) {
    return dir === '' ? name : `${dir}/${name}`;
}
function baseName(path) {
    return path.slice(path.lastIndexOf('/') + 1);
}
function parentOf(path) {
    return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
/** The path itself, then each folder above it. */
function* selfAndAncestors(path) {
    for (let at = path; at !== ''; at = parentOf(at))
        yield at;
    if (!isOutside(path))
        yield '';
}
function isWithinAny(path, dirs) {
    for (const dir of selfAndAncestors(path))
        if (dirs.has(dir))
            return true;
    return false;
}
/** Finds the paths at or under a folder without scanning them all. */
class PathIndex {
    #sorted;
    #all;
    constructor(paths) {
        this.#all = new Set(paths);
        this.#sorted = [...this.#all].sort();
    }
    has(path) {
        return this.#all.has(path);
    }
    under(dir) {
        if (dir === '')
            return this.#sorted.filter((path) => !isOutside(path));
        // '0' follows '/' in code unit order.
        const inside = this.#sorted.slice(this.#firstFrom(`${dir}/`), this.#firstFrom(`${dir}0`));
        return this.#all.has(dir) ? [dir, ...inside] : inside;
    }
    #firstFrom(bound) {
        let [low, high] = [0, this.#sorted.length];
        while (low < high) {
            const middle = (low + high) >>> 1;
            if ((this.#sorted[middle] ?? '') < bound)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }
}
/** Stands for the repository's root in the value of a setting. */
const ROOT_MARK = '${repository}';

;// CONCATENATED MODULE: ./src/select/classes/titles.ts

const PRIMITIVES = {
    B: 'byte',
    C: 'char',
    D: 'double',
    F: 'float',
    I: 'int',
    J: 'long',
    S: 'short',
    Z: 'boolean',
};
function dotted(name) {
    return name.replaceAll('/', '.');
}
/** Whether it is written with dots, slashes or dollars, a name comes out the same. */
function flatten(name) {
    return name.replace(/[.$]/g, '/');
}
/** The top-level class of a class, by name. */
function outermost(name) {
    return name.includes('$') ? (/^(?:.*[./])?\$*[^$]*/.exec(name)?.[0] ?? name) : name;
}
/** As in source: `shop.Cart.total(String, int[])`. */
function titleOf(type, method) {
    if (method.name === '<clinit>')
        return `the static initialiser of ${dotted(type.name)}`;
    const parameters = [
        ...method.descriptor.slice(1, method.descriptor.indexOf(')')).matchAll(/(\[*)(?:L([^;]*);|(.))/g),
    ].map(([, depth = '', name, letter = '']) => (name === undefined ? (PRIMITIVES[letter] ?? letter) : baseName(name)) + '[]'.repeat(depth.length));
    const callee = method.name === '<init>' ? `new ${dotted(type.name)}` : `${dotted(type.name)}.${method.name}`;
    return `${callee}(${parameters.join(', ')})`;
}

;// CONCATENATED MODULE: ./src/select/classes/test-classes.ts




/** Annotations and supertypes that never make a class a test. Any other one might. */
const INERT = /^(java|kotlin|groovy\/(lang|transform)|com\/fasterxml|org\/jspecify|javax?\/annotation)\//;
/** These run a class without making an instance of it. */
const NEEDS_NO_INSTANCE = /^(org\/junit\/(runners\/Suite\$SuiteClasses|platform\/suite\/api\/Suite)|org\/testng\/annotations\/Factory|com\/tngtech\/archunit\/junit\/AnalyzeClasses)$/;
const TEST_ANNOTATION = /^org\/(junit\/(.*\/)?(\w*Test|Test(Factory|Template)|Theory)|testng\/annotations\/Test|spockframework\/runtime\/model\/FeatureMetadata)$|^net\/jqwik\/api\/(Property|Example)$/;
const TEST_BASE = /^(junit\/framework\/TestCase$|io\/kotest\/core\/spec\/style\/)/;
const KNOWN_ENGINES = /^(junit-(jupiter|vintage|platform-suite)-engine|spock-core|kotest-|jqwik-engine|archunit-junit\d+-engine|testng-engine|spek-)/;
const ENGINE_SERVICE = 'META-INF/services/org.junit.platform.engine.TestEngine';
const TESTNG_SHARED = /^org\/testng\/annotations\/((Before|After)(Suite|Test|Groups)|Listeners)$/;

/**
 * The candidates that could hold a test. It is safe to take too many, since one that holds none is
 * found out when it runs.
 */
function findTestClasses(candidates, classes) {
    const nameOf = (file) => file.replace(/\.class$/, '');
    const grouped = collections_groupBy(candidates.filter((file) => file.endsWith('.class')).sort(), (file) => outermost(nameOf(file)));
    return [...grouped]
        .filter(([, files]) => files.some((file) => mayBeTest(classes.get(nameOf(file)), classes)))
        .map(([name, files]) => ({
        name: dotted(name),
        files: [...new Set(files)],
        types: withInherited(classes.family(name), classes),
    }));
}
/** The classes and, for those that may be tests, their supertypes and the tests nested in those. */
function withInherited(types, classes) {
    const membersOf = (type) => type.memberClasses.flatMap((name) => classes.get(name) ?? []);
    const mayHoldTests = (type) => [...collections_closure([type], membersOf)].some((each) => mayBeTest(each, classes));
    const inherited = collections_closure(types.filter(mayHoldTests), (type) => [
        ...classes.lineage(type),
        ...membersOf(type).filter(mayHoldTests),
    ]);
    return [...new Set([...types, ...inherited])];
}
/** Whether a known framework would find a test in the class. Unlike `mayBeTest`, it errs on the side of no. */
function holdsTests(type, classes) {
    return (classes.lineage(type).some((each) => marksOf(each).declaresTests) ||
        classes.librarySupertypes(type).some((name) => TEST_BASE.test(name)));
}
const marksOf = once((type) => ({
    declaresTests: partsOf(type).some((code) => code.annotations.some((name) => TEST_ANNOTATION.test(name))),
}));
const isSuiteMethod = (method) => method.name === 'suite' && method.isStatic;
function mayBeTest(type, classes) {
    if (!type)
        return false;
    if (type.isAbstract) {
        // An annotation that is composed of others is abstract too, and no test.
        if (type.interfaces.includes('java/lang/annotation/Annotation'))
            return false;
        return (type.methods.some(isSuiteMethod) ||
            partsOf(type).some((code) => code.annotations.some((name) => NEEDS_NO_INSTANCE.test(name))));
    }
    const lineage = classes.lineage(type);
    const marks = lineage.flatMap(partsOf).flatMap((code) => code.annotations);
    return ([...marks, ...classes.librarySupertypes(type)].some((name) => !INERT.test(name)) ||
        lineage.some((each) => each.memberClasses.length > 0 && each !== type) ||
        lineage.some((each) => each.methods.some(isSuiteMethod)));
}
/** An engine of which we cannot say that its tests are classes, such as Cucumber's. */
function foreignEngine(libraries, resources) {
    if (resources.includes(ENGINE_SERVICE))
        return 'the build itself';
    return libraries.find(({ name, entries }) => marksOfLibrary(entries).hasEngine && !KNOWN_ENGINES.test(name))
        ?.name;
}
const marksOfLibrary = once((entries) => ({
    hasEngine: entries.includes(ENGINE_SERVICE),
}));
/** A TestNG class that makes, sets up, listens to or waits for others, so that a part would not run like the whole. */
function entangling(tests) {
    const sets = (method, element) => method.annotationElements.some((name) => name.startsWith('org/testng/') && name.endsWith(`.${element}`));
    const involvesOthers = (method) => (method.name !== '<init>' && method.annotations.includes('org/testng/annotations/Factory')) ||
        sets(method, 'dependsOnGroups') ||
        (sets(method, 'dependsOnMethods') && method.strings.some((text) => /^[\w$]+(\.[\w$*]+)+$/.test(text)));
    return tests.find((test) => test.types.some((type) => partsOf(type).some((code) => code.annotations.some((name) => TESTNG_SHARED.test(name))) ||
        // The elements of an annotation on a class are not kept, so any string there may name a group.
        (type.header.annotations.includes('org/testng/annotations/Test') && type.header.strings.length > 0) ||
        type.methods.some(involvesOthers)));
}
const ON_ENVIRONMENT = /IfEnvironmentVariable|^org\/testcontainers\/|^spock\/lang\/(Requires|IgnoreIf)$/;
/** Whether the class may skip its tests for want of a variable or of Docker, which no key covers. */
function mayWait(test) {
    return test.types
        .flatMap(partsOf)
        .some((code) => code.types.some((name) => ON_ENVIRONMENT.test(name)) ||
        code.calls.some((call) => call.name === 'getenv'));
}

;// CONCATENATED MODULE: ./src/rerun/selector.ts
// What a tidy selector can mean. Only the compiled classes can tell `pkg.Class` from `Class.method`.


function meaningOf(typed) {
    const [, task, name = ''] = /^(?:(:[^/]*)\/?)?(.*)$/s.exec(typed) ?? [];
    return { typed, task, readings: name === '' ? [] : readingsOf(name) };
}
/** The longest class name comes first. A method's name may hold dots and `#`, and a class's no space. */
function readingsOf(name) {
    const end = name.search(/[#\s]|$/);
    const cuts = [...name.slice(0, end + 1).matchAll(/[.#]/g)].map(({ index }) => index).reverse();
    return [
        ...(end === name.length ? [{ className: name, method: undefined }] : []),
        ...cuts.map((at) => ({ className: name.slice(0, at), method: name.slice(at + 1) })),
    ];
}
/** A class by its full and its simple name. Nested classes may be joined with a dot. */
function spellingsOf(className) {
    const simple = simpleName(className);
    return [className, simple].flatMap((name) => [name, name.replaceAll('$', '.')]);
}
function namesType(pattern, className, fold) {
    return spellingsOf(className).some((name) => matchesWildcard(fold(pattern), fold(name)));
}
/** False only if the selector names nothing in this top-level class, whatever the class holds. */
function mayName({ readings }, className) {
    const names = spellingsOf(className).map((name) => name.toLowerCase());
    return readings.some((reading) => {
        const [start = '', ...rest] = reading.className.toLowerCase().split('*');
        return names.some((name) => (start.startsWith(name) && /^$|^[.$]/.test(start.slice(name.length))) ||
            (rest.length > 0 && name.startsWith(start)));
    });
}

;// CONCATENATED MODULE: ./src/rerun/test-names.ts
// From the name under which a framework reports a test to the method that declares it.
/** A test's name is its method's, perhaps with parameters and an index, or with Spock's variables filled in. */
function isRunOf(method, name) {
    if (name.startsWith(method) && /^$|^ ?[([]/.test(name.slice(method.length)))
        return true;
    const [first = '', ...rest] = method.split(/#[\w.]+(?:\(\))?/);
    if (rest.length === 0 || !name.startsWith(first))
        return false;
    let at = first.length;
    return rest.every((part) => {
        const found = name.indexOf(part, at);
        at = found + part.length;
        return found >= 0;
    });
}
/** The methods that a reported name may come from. Kotlin allows both `total` and `total (net)`. */
function methodsBehind(name, methods) {
    const fitting = methods.filter((method) => isRunOf(method, name));
    const [literal] = fitting.filter((method) => name.startsWith(method)).sort((a, b) => b.length - a.length);
    return literal === undefined ? fitting : [literal];
}

;// CONCATENATED MODULE: ./src/rerun/match.ts
// Finds the tests that one selector names.




const FOLDS = [(text) => text, (text) => text.toLowerCase()];
/** Letter case counts, unless nothing matches that way. */
function matchesOf(selector, classes) {
    if (selector.readings.length === 0)
        return classes.map((listed) => ({ listed, tests: undefined }));
    const candidates = classes.filter(({ name }) => mayName(selector, name));
    for (const fold of FOLDS) {
        const byReading = selector.readings.map((reading) => matchesOfReading(reading, candidates, fold));
        const found = selector.typed.includes('*')
            ? byReading.flat()
            : byReading.find(({ length }) => length > 0);
        if (found?.length)
            return found;
    }
    return [];
}
/** A test that failed as the member of a suite has only passed once the suite has. */
function suitesFailingIn({ readings }, classes) {
    const isNamed = ({ className, name }) => readings.some((reading) => namesType(reading.className, className, (text) => text) &&
        (reading.method === undefined || isRunOf(reading.method, name)));
    const isOwn = (listed, { className }) => listed.contents?.().types.includes(className) ?? outermost(className) === listed.name;
    return classes
        .filter((listed) => listed.failures?.tests.some((test) => isNamed(test) && !isOwn(listed, test)))
        .map((listed) => ({ listed, tests: undefined }));
}
function matchesOfReading(reading, classes, fold) {
    const found = classes.flatMap((listed) => {
        const tests = testsIn(listed, reading, fold);
        return tests?.length === 0 ? [] : [{ listed, tests }];
    });
    // In the default package, a simple name is a full one.
    const inFull = found.filter(({ listed }) => listed.name === reading.className);
    return inFull.length > 0 ? inFull : found;
}
function testsIn(listed, reading, fold) {
    const { className, method } = reading;
    const isNamed = (type) => namesType(className, type, fold);
    if (method === undefined && isNamed(listed.name))
        return undefined;
    if (!listed.contents)
        return method !== undefined && isNamed(listed.name) ? [{ className: listed.name, method }] : [];
    const { types, tests } = listed.contents();
    const named = types.filter(isNamed);
    if (method === undefined)
        return tests.filter((test) => named.some((type) => `${test.className}$`.startsWith(`${type}$`)));
    const own = tests.filter((test) => named.includes(test.className));
    // A feature of Spock may have a star in its name.
    const exact = own.filter((test) => fold(test.method) === fold(method));
    if (exact.length > 0)
        return exact;
    const matching = own.filter((test) => matchesWildcard(fold(method), fold(test.method)));
    if (matching.length > 0)
        return matching;
    // A name from a report is that of one invocation, or a display name.
    const shown = (listed.failures?.tests ?? []).filter((test) => named.includes(test.className) &&
        [test.name, test.displayName].some((name) => fold(name) === fold(method)));
    const declared = shown.map((test) => methodOfFailure(test, tests));
    if (declared.length > 0)
        return declared.every((test) => test !== undefined) ? declared : undefined;
    const behind = methodsBehind(method, own.map((test) => test.method));
    return own.filter((test) => behind.includes(test.method) && !test.method.startsWith('#'));
}
/** Undefined if the failure is the class's own, as in its set-up, or if the method cannot be told. */
function methodOfFailure(failure, tests) {
    const own = tests.filter(({ className }) => className === failure.className);
    const [only, ...more] = methodsBehind(failure.name, own.map(({ method }) => method));
    const method = only !== undefined && more.length === 0 ? only : failure.method;
    return own.find((test) => test.method === method);
}

;// CONCATENATED MODULE: ./src/rerun/mismatch.ts
// Says why a selector names no test, or too many, and what to write instead.






const MOST_NAMES = 8;
const lower = (text) => text.toLowerCase();
const quote = (text) => `\`${text}\``;
const mismatch_list = (names) => [...new Set(names)].slice(0, MOST_NAMES).map(quote).join(', ');
function ambiguityOf({ typed }, matches) {
    const names = new Set(matches.map(({ listed }) => listed.name));
    if (typed.includes('*') || names.size < 2)
        return undefined;
    return `${quote(typed)} fits several classes: ${mismatch_list([...names])}. Name one with its package.`;
}
function mismatchOf(selector, { tasks, classes, files }) {
    const { typed, task, readings } = selector;
    const here = classes.filter((each) => task === undefined || namesTask(task, each.task.id));
    const elsewhere = readings.length === 0 ? [] : matchesOf(selector, classes);
    if (elsewhere.length > 0)
        return `${quote(typed)} is not in ${quote(task ?? '')}, but in ${mismatch_list(elsewhere.map(({ listed }) => listed.task.id))}.`;
    if (task !== undefined && !tasks.some(({ id }) => namesTask(task, id)))
        return `No requested task with actions is called ${quote(task)}.${nearest(task, tasks.map(({ id }) => id))}`;
    for (const { className, method } of readings) {
        if (method === undefined)
            continue;
        const isOwn = (type) => namesType(className, type, lower);
        const contents = here.flatMap((each) => (mayName(selector, each.name) ? (each.contents?.() ?? []) : []));
        const [type] = contents.flatMap(({ types }) => types).filter(isOwn);
        if (type === undefined || className.includes('*'))
            continue;
        if (contents.some(({ others }) => others.some((each) => isOwn(each.className) && each.method === method)))
            return `${quote(typed)} is a method, but no test.`;
        const tests = contents.flatMap((each) => each.tests).filter((test) => isOwn(test.className));
        const names = tests.map((test) => test.method);
        return `${quote(type)} has no test ${quote(method)}.${nearest(method, names) || (names.length > 0 ? ` It has ${mismatch_list(names)}.` : ' Name the class alone.')}`;
    }
    const simpleNames = readings.map(({ className }) => simpleName(className));
    const source = [...files].find((path) => {
        const [, name = ''] = /^(.+)\.(?:java|kt|groovy|scala)$/.exec(baseName(path)) ?? [];
        return simpleNames.includes(name);
    });
    const known = [...new Set(here.map(({ name }) => name))];
    const hint = simpleNames.map((name) => nearest(name, known)).find(Boolean) ?? '';
    return source === undefined
        ? `No test matches ${quote(typed)}.${hint}`
        : `${quote(typed)} is no test that the requested tasks run, although there is ${quote(source)}.${hint}`;
}
function nearest(typed, known) {
    const ends = /^\S*$/.test(typed) ? /[^.:]*$/ : /^/;
    const last = (text) => lower(text.slice(text.search(ends)));
    const names = known
        .map((name) => ({ name, apart: (0,mod/* distance */.Io)(last(typed), last(name)) }))
        .filter(({ apart }) => apart <= last(typed).length / 2 + 1)
        .sort((a, b) => a.apart - b.apart || (0,mod/* distance */.Io)(typed, a.name) - (0,mod/* distance */.Io)(typed, b.name))
        .slice(0, 3)
        .map(({ name }) => name);
    return names.length === 0 ? '' : ` Did you mean ${mismatch_list(names)}?`;
}

;// CONCATENATED MODULE: ./src/rerun/resolve.ts
// Turns a request into the tasks, classes and methods that it asks for.







/** What a bare `rerun` stands for. */
const FAILED_TESTS = 'the failed tests';
const isIn = ({ task }, { id }) => task === undefined || namesTask(task, id);
const isSame = (a, b) => a.className === b.className && a.method === b.method;
class Resolver {
    #keys;
    #knowledge;
    #selectors;
    #excluded;
    #remembered;
    constructor(request, keys, knowledge) {
        this.#keys = keys;
        this.#knowledge = knowledge;
        this.#selectors = request.selectors.map(meaningOf);
        this.#excluded = request.excluded.map(meaningOf);
        this.#remembered = rememberedClasses(knowledge.ledger);
    }
    /** Whether a Test task's class path has to be built. The ledger lists the classes of one that has passed. */
    mayMatch(task) {
        const { ledger } = this.#knowledge;
        const names = this.#remembered.get(task.id) ?? [];
        if (this.#selectors.length === 0)
            return names.some((name) => ledger.get('failures', `${task.id}/${name}`));
        const passed = ledger.get('outcomes', this.#keys.of(task).key);
        const isListed = passed?.passed === true && passed.count <= names.length;
        return this.#selectors.some((selector) => isIn(selector, task) &&
            (!isListed || selector.readings.length === 0 || names.some((name) => mayName(selector, name))));
    }
    /** @param analysed Of the Test tasks whose class path was read, or that cannot be narrowed. */
    resolve(analysed) {
        const tasks = this.#keys.graph.tasks.filter(hasActions);
        const tests = tasks.filter(({ kind }) => kind === 'test');
        const classes = tests.flatMap((task) => listClasses(task, analysed(task), this.#remembered.get(task.id) ?? [], this.#knowledge.ledger));
        const find = (selector) => matchesOf(selector, classes.filter(({ task }) => isIn(selector, task)));
        const unmatched = [];
        const mismatch = (selector) => {
            unmatched.push(selector.typed);
            return mismatchOf(selector, { tasks, classes, files: this.#keys.files.ids.keys() });
        };
        const unread = tests.filter((task) => !classes.some((each) => each.task === task && each.contents));
        const problems = [];
        const excluded = this.#excluded.flatMap((selector) => {
            const matches = find(selector);
            const isTask = selector.readings.length === 0 && tasks.some((task) => isIn(selector, task));
            if (matches.length === 0 && !isTask)
                problems.push(`${mismatch(selector)} So it cannot be excluded.`);
            return matches;
        });
        const isExcluded = (task) => this.#excluded.some((selector) => selector.readings.length === 0 && isIn(selector, task));
        const asks = new Map();
        const add = (task, ask) => {
            if (!isExcluded(task))
                getOrAdd(asks, task, () => []).push(ask);
        };
        const addMatches = (selector, matches) => {
            for (const { listed, tests } of matches.flatMap((match) => without(match, excluded)))
                add(listed.task, {
                    selector,
                    className: listed.name,
                    tests,
                    among: tests && listed.contents?.().tests,
                });
        };
        if (this.#selectors.length === 0)
            addMatches(FAILED_TESTS, classes.flatMap(failedIn));
        for (const selector of this.#selectors) {
            const { typed, readings } = selector;
            const matches = find(selector);
            const suites = suitesFailingIn(selector, classes.filter(({ task }) => isIn(selector, task)));
            const ambiguity = readings.length === 0 ? undefined : ambiguityOf(selector, matches);
            // A task whose classes are not known at all may hold the test. Its results will tell.
            const isBlind = (task) => 'whole' in (analysed(task) ?? {}) && !this.#remembered.has(task.id) && matches.length === 0;
            const whole = (readings.length === 0 ? tasks : unread.filter(isBlind)).filter((task) => isIn(selector, task) && (task.kind !== 'test' || unread.includes(task)));
            if (ambiguity !== undefined)
                problems.push(ambiguity);
            else if (matches.length + suites.length + whole.length === 0)
                problems.push(mismatch(selector));
            addMatches(typed, [...matches, ...suites]);
            for (const task of whole)
                add(task, { selector: typed, className: undefined, tests: undefined, among: undefined });
        }
        if (asks.size === 0 && problems.length === 0 && this.#selectors.length > 0)
            problems.push('All that was asked for is also excluded.');
        return { asks, classes, problems, unmatched };
    }
}
function failedIn(listed) {
    if (!listed.failures?.tests.length)
        return [];
    const known = listed.contents?.().tests ?? [];
    const tests = listed.failures.tests.map((failure) => methodOfFailure(failure, known));
    const areKnown = tests.every((test) => test !== undefined);
    return [{ listed, tests: areKnown ? [...new Set(tests)] : undefined }];
}
function without(match, excluded) {
    const { listed } = match;
    const own = excluded.filter((other) => other.listed === listed);
    if (own.some(({ tests }) => !tests))
        return [];
    const all = match.tests ?? listed.contents?.().tests;
    if (own.length === 0 || !all)
        return [match];
    const tests = all.filter((test) => !own.some((other) => other.tests?.some((each) => isSame(each, test))));
    return tests.length === 0 ? [] : [{ listed, tests }];
}

;// CONCATENATED MODULE: ./src/results/tally.ts
// How the tests did that a rerun asked for.






function tallyOf(plan, executions, mask) {
    const events = executions.flatMap((each) => each.events).filter((event) => event.event === 'test');
    const byTask = collections_groupBy(events, ({ task }) => task);
    return plan.tasks.flatMap((task) => {
        const asks = collections_groupBy(task.asks ?? [], ({ className }) => className);
        const tests = collections_groupBy(task.asks ? (byTask.get(task.id) ?? []) : [], (event) => JSON.stringify([event.startedBy, event.className, event.name, event.displayName]));
        return [...tests.values()].flatMap((same) => {
            const [first] = same;
            if (!first)
                return [];
            const own = [...(asks.get(outermost(first.startedBy ?? '')) ?? []), ...(asks.get(undefined) ?? [])];
            const answers = own.flatMap((ask) => answerTo(ask, first, task) ?? []);
            if (answers.length === 0)
                return [];
            const times = (result) => sum(same.map((event) => (event.result === result ? (event.count ?? 1) : 0)));
            return [
                {
                    task: task.id,
                    className: first.className ?? first.startedBy ?? '',
                    startedBy: outermost(first.startedBy ?? ''),
                    name: mask(first.displayName),
                    method: answers.find(({ method }) => method !== undefined)?.method,
                    selectors: [...new Set(answers.map(({ selector }) => selector))],
                    passed: times('SUCCESS'),
                    failed: times('FAILURE'),
                    skipped: times('SKIPPED'),
                },
            ];
        });
    });
}
function answerTo(ask, event, task) {
    const { selector, className, tests, among = tests ?? [] } = ask;
    if (className === undefined) {
        const { readings } = meaningOf(selector);
        const isNamed = readings.length === 0 || readings.some((reading) => namesEvent(reading, event));
        return isNamed ? { selector, method: undefined } : undefined;
    }
    if (!tests)
        return { selector, method: undefined };
    const inClass = (all) => all.flatMap((test) => (test.className === event.className ? test.method : []));
    const [wanted, behind] = [inClass(tests), methodsBehind(event.name, inClass(among))];
    const method = behind.find((each) => wanted.includes(each));
    if (method !== undefined)
        return { selector, method };
    // Spock can report a feature under any name. With its siblings left out, it can only be the one.
    const leftOut = task.classes?.find(({ name }) => name === className)?.leftOut ?? [];
    const running = inClass(among).filter((each) => !inClass(leftOut).includes(each));
    if (behind.length > 0 || wanted.length === 0)
        return undefined;
    return { selector, method: running.length === 1 ? running[0] : undefined };
}
function namesEvent({ className, method }, event) {
    const types = [event.className ?? '', outermost(event.startedBy ?? '')];
    return (types.some((type) => namesType(className, type, (text) => text)) &&
        (method === undefined ||
            isRunOf(method, event.name) ||
            matchesWildcard(method, event.name.replace(/[([].*/s, ''))));
}
const NO_RUN = {
    blocked: 'TASK waits for a task that failed',
    skipped: 'the build skips TASK',
    missing: 'TASK left no result',
};
/** A sentence for each selector that ran no test, so that zero tests are never green. */
function unanswered(plan, tests, results) {
    const outcomes = new Map(results.map(({ id, outcome }) => [id, outcome]));
    const asks = plan.tasks.flatMap((task) => (task.asks ?? []).map(({ selector }) => ({ selector, task })));
    return [...collections_groupBy(asks, ({ selector }) => selector)].flatMap(([selector, same]) => {
        const own = tests.filter(({ selectors }) => selectors.includes(selector));
        const tasks = [...new Set(same.map(({ task }) => task))];
        const ranOther = tasks.some(({ id, kind }) => kind !== 'test' && ['executed', 'failed'].includes(outcomes.get(id) ?? ''));
        if (ranOther || own.some(({ passed, failed }) => passed + failed > 0))
            return [];
        const causes = tasks.flatMap(({ id }) => NO_RUN[outcomes.get(id) ?? 'missing']?.replace('TASK', () => `\`${id}\``) ?? []);
        const [cause = `\`${tasks[0]?.id ?? ''}\` ran no such test. A filter or a tag of the build may leave it out`,] = own.length > 0 ? ['it is disabled, or skipped itself'] : causes;
        return `Nothing ran for ${selector === FAILED_TESTS ? selector : `\`${selector}\``}: ${cause}.`;
    });
}

;// CONCATENATED MODULE: ./src/results/earlier.ts
function withEarlier(plan, tasks, tests) {
    const planned = new Map(plan.tasks.map((task) => [task.id, task]));
    return tasks.map((task) => {
        const classes = new Map(planned.get(task.id)?.classes?.map((each) => [each.name, each]));
        const own = tests.filter((test) => test.task === task.id);
        return {
            ...task,
            classes: task.classes.map((each) => settle(each, classes.get(each.name), own, task.ranThrough)),
        };
    });
}
function settle(result, planned, tests, ranThrough) {
    if (!planned?.earlier)
        return result;
    const isWhole = planned.run && !planned.leftOut && ranThrough && result.tests.passed + result.tests.failed > 0;
    const isListed = (earlier) => [...result.failures, ...result.flaky].some(({ className, name }) => className === earlier.className && name === earlier.name);
    const fateOf = (earlier) => {
        if (isListed(earlier))
            return 'replaced';
        if (isWhole)
            return result.outcome === 'failed' ? 'replaced' : 'passed';
        const runs = tests.filter(({ startedBy, className, method }) => startedBy === result.name &&
            className === earlier.className &&
            method !== undefined &&
            method === earlier.method);
        if (!ranThrough || runs.length === 0 || runs.some(({ skipped }) => skipped > 0))
            return 'stands';
        return runs.some(({ failed }) => failed > 0) ? 'replaced' : 'passed';
    };
    const carried = planned.earlier.filter((test) => fateOf(test) === 'stands');
    const cleared = planned.earlier.filter((test) => fateOf(test) === 'passed');
    return {
        ...result,
        outcome: carried.length > 0
            ? 'failed'
            : cleared.length > 0 && result.outcome === 'passed'
                ? 'flaky'
                : result.outcome,
        failures: [...result.failures, ...carried.map((test) => ({ ...test, carried: true }))],
        flaky: [
            ...result.flaky,
            ...cleared.map((test) => ({ ...test, attempts: [...test.attempts, 'passed'] })),
        ],
    };
}
function carriedIn(tasks) {
    return tasks.flatMap(({ classes }) => classes.flatMap(({ failures }) => failures.filter((test) => test.carried)));
}

;// CONCATENATED MODULE: ./src/gradle/events.ts
/** Stands for the class of a test that has none. */
const NO_CLASS = '(no class)';

;// CONCATENATED MODULE: ./src/results/attempts.ts

/**
 * Joins the attempts at each test. A retry, ours or a plugin's, starts the class in a new JVM. Tests of
 * one name in one JVM are different tests, so a passing one never excuses a failing one.
 */
function historiesOf(events) {
    return [...collections_groupBy(events, (event) => event.startedBy).values()].flatMap((ofClass) => {
        const rounds = [...collections_groupBy(ofClass, (event) => event.jvm).values()];
        const named = collections_groupBy(ofClass, ({ className, name, displayName }) => JSON.stringify([className, name, displayName]));
        return [...named.values()].flatMap((same) => {
            const byRound = [...collections_groupBy(same, (event) => event.jvm).values()];
            const last = byRound.at(-1) ?? [];
            const earlier = byRound.slice(0, -1).flat();
            const earlierFailure = earlier.findLast(isFailure);
            // A failure of the class itself, as in its set-up, has no result once it is gone.
            const later = rounds.slice(rounds.findIndex((round) => round[0]?.jvm === last[0]?.jvm) + 1).at(-1);
            const outlived = later !== undefined &&
                later.some(isSuccess) &&
                !later.some(isFailure) &&
                OF_THE_CLASS.test(last[0]?.name ?? '');
            const blamed = last.find(isFailure) ?? last[0];
            return last.map((event) => {
                const attempts = event === blamed ? [...earlier, event] : [event];
                if (isFailure(event))
                    return { result: outlived ? 'FLAKY' : 'FAILURE', failure: event, attempts };
                if (event !== blamed || !earlierFailure)
                    return { result: event.result, failure: undefined, attempts };
                return { result: last.every(isSuccess) ? 'FLAKY' : 'FAILURE', failure: earlierFailure, attempts };
            });
        });
    });
}
/** What Gradle calls a failure outside any test. */
const OF_THE_CLASS = /^(classMethod|initializationError|executionError)$/;
const isFailure = (event) => event.result === 'FAILURE';
const isSuccess = (event) => event.result === 'SUCCESS';

;// CONCATENATED MODULE: ./src/results/class-results.ts




const FAILING_TESTS = /^There were failing tests/;
/** Whether every test JVM ran to its end, and nothing but failing tests made the task fail. */
function ranThrough(events, finish) {
    const done = events.filter((event) => event.event === 'tests-done');
    if (done.length === 0 || done.some((event) => !event.complete))
        return false;
    if (finish?.outcome === 'failed')
        return finish.messages.some((message) => FAILING_TESTS.test(message));
    return finish?.outcome === 'executed';
}
/** @param events Those of this task. */
function classResults(task, events, finish) {
    const planned = new Map(task.classes?.map((each) => [each.name, each]));
    const byClass = collections_groupBy(events.filter((event) => event.event === 'test'), (test) => outermost(test.startedBy ?? NO_CLASS));
    const tests = new Map([...byClass].map(([name, own]) => [name, historiesOf(own)]));
    // A class that ran again took as long as its last attempt.
    const lastRuns = new Map(events.filter((event) => event.event === 'class').map((suite) => [suite.className, suite]));
    const suites = collections_groupBy(lastRuns.values(), (suite) => outermost(suite.className));
    const has = (own, result) => own.some((test) => test.result === result);
    // A failure that belongs to no planned class may belong to any of them.
    const stray = task.classes !== undefined && [...tests].some(([name, own]) => !planned.has(name) && has(own, 'FAILURE'));
    const trusted = ranThrough(events, finish) && !stray;
    const outcomeOf = (name, own) => {
        if (has(own, 'FAILURE'))
            return 'failed';
        if (own.length === 0 && (planned.get(name)?.run === false || !finish || finish.outcome === 'skipped'))
            return 'not-run';
        if (!trusted)
            return 'unfinished';
        return own.length === 0 ? 'empty' : has(own, 'FLAKY') ? 'flaky' : 'passed';
    };
    return [...new Set([...planned.keys(), ...tests.keys()])].map((name) => {
        const own = tests.get(name) ?? [];
        const withResult = (result) => own.filter((test) => test.result === result);
        const countOf = (result) => sum(withResult(result).map(({ attempts }) => attempts.at(-1)?.count ?? 1));
        const [failures = [], flaky = []] = ['FAILURE', 'FLAKY'].map((result) => withResult(result).flatMap((test) => class_results_failureOf(test, name)));
        return {
            name,
            outcome: outcomeOf(name, own),
            reason: planned.get(name)?.reason ?? task.reason,
            ms: sum((suites.get(name) ?? byClass.get(name) ?? []).map((event) => event.ms)),
            tests: {
                passed: countOf('SUCCESS') + flaky.length,
                failed: countOf('FAILURE'),
                skipped: countOf('SKIPPED'),
            },
            failures,
            flaky,
        };
    });
}
function class_results_failureOf({ failure, attempts, result }, started) {
    if (!failure)
        return [];
    const outcomes = attempts.map((attempt) => ({ SUCCESS: 'passed', FAILURE: 'failed', SKIPPED: 'skipped' })[attempt.result]);
    return [
        {
            className: failure.className ?? started,
            name: failure.name,
            displayName: failure.displayName,
            message: failure.message ?? '',
            trace: failure.trace ?? '',
            ...(typeof failure.expected === 'string' && typeof failure.actual === 'string'
                ? { expected: failure.expected, actual: failure.actual }
                : {}),
            attempts: result === 'FLAKY' && outcomes.at(-1) !== 'passed' ? [...outcomes, 'passed'] : outcomes,
        },
    ];
}

;// CONCATENATED MODULE: ./src/results/task-result.ts


const ENDED_EARLY = 'A test JVM ended before all of its tests had run. Look for System.exit in the last test that started.';
/**
 * @param events Those of this task, from every invocation of Gradle.
 * @param stopped Some invocation failed, which explains why a task never started.
 */
function resultOf(task, events, stopped) {
    const finishes = events.filter((event) => event.event === 'finish');
    const started = events.some((event) => event.event === 'start');
    const real = finishes.filter((event) => event.outcome !== 'skipped');
    const failure = real.findLast((event) => event.outcome === 'failed');
    // Our own orders skip tasks too, but then the task does not log its start.
    const skip = started ? finishes.at(-1) : undefined;
    // Only tests get another try. Any other task stays failed, or else counts when it first did its work.
    const last = (task.kind === 'test' ? real.at(-1) : (failure ?? (task.asks ? real.at(-1) : real[0]))) ?? skip;
    const classes = classResults(task, events, last);
    const hasFailures = classes.some((each) => each.outcome === 'failed');
    const finish = hasFailures ? (failure ?? last) : last;
    const complete = ranThrough(events, last);
    const done = events.findLast((event) => event.event === 'tests-done');
    const endedEarly = done !== undefined &&
        !complete &&
        (finish?.outcome === 'executed' || (done.problem !== undefined && finish?.outcome !== 'failed'));
    const outcome = () => {
        const unfinished = endedEarly || classes.some((each) => each.outcome === 'unfinished');
        if (finish)
            return finish.outcome !== 'failed' && unfinished && !hasFailures ? 'missing' : finish.outcome;
        if (task.action === 'skip')
            return task.reason.kind === 'blocked' ? 'blocked' : 'not-run';
        if (started)
            return 'missing';
        if (stopped && task.kind !== 'opaque')
            return 'blocked';
        return task.kind === 'opaque' || finishes.length > 0 ? 'skipped' : 'missing';
    };
    return {
        id: task.id,
        kind: task.kind,
        outcome: outcome(),
        reason: task.reason,
        ms: task.kind === 'test' ? sum(real.map(({ ms }) => ms)) : (finish?.ms ?? 0),
        messages: endedEarly ? [done.problem ?? ENDED_EARLY] : (finish?.messages ?? []),
        whole: task.whole,
        classes,
        ranThrough: complete,
        dependsOn: task.dependsOn,
        reports: [],
        trace: finish?.trace ?? undefined,
    };
}

;// CONCATENATED MODULE: ./src/results/verdict.ts





/** Green only if Gradle says so every time, and all that was planned left a result. */
function judge(plan, executions) {
    const byTask = collections_groupBy(executions.flatMap((execution) => execution.events), (event) => event.task);
    // A retry runs all that the failed tests held up, so its exit status replaces the one before it.
    const stopped = executions.find(({ failure }, index) => failure && executions[index + 1]?.stage !== 'retry')?.failure;
    const anyStopped = executions.some(({ failure }) => failure);
    const known = new Set(plan.tasks.map((task) => task.id));
    // With no model there is no plan, and the log alone tells what ran.
    const unplanned = [...byTask]
        .filter(([id, events]) => !known.has(id) &&
        events.some((event) => event.event === 'test' || (event.event === 'finish' && event.outcome === 'failed')))
        .map(([id]) => unplannedTask(id));
    const planned = [...plan.tasks, ...unplanned];
    const tasks = planned.map((task) => resultOf(task, byTask.get(task.id) ?? [], anyStopped));
    const broken = tasks.some(isBroken);
    const pairs = planned.flatMap((task, index) => (tasks[index] ? [[task, tasks[index]]] : []));
    return {
        version: 1,
        conclusion: broken || stopped ? 'failure' : 'success',
        counts: countsOf(tasks, plan),
        elapsedMs: 0,
        savedMs: savedBy(plan),
        base: plan.base,
        failure: tasks.some((task) => task.outcome === 'failed') ? undefined : stopped,
        audit: pairs.flatMap(([task, result]) => surprises(task, result)),
        notes: [...plan.notes, ...recovered(tasks)],
        tasks,
    };
}
const isBroken = ({ outcome }) => ['failed', 'missing', 'blocked'].includes(outcome);
function unplannedTask(id) {
    const reason = { kind: 'unknown', task: id, cause: 'it is not in the model' };
    const nothing = {
        key: undefined,
        standing: undefined,
        ms: undefined,
        classes: undefined,
        classCount: undefined,
        whole: undefined,
    };
    return {
        id,
        kind: 'opaque',
        action: 'run',
        reason,
        dependsOn: [],
        finalizers: [],
        repeatable: false,
        ...nothing,
    };
}
function recovered(tasks) {
    const names = tasks
        .flatMap((task) => task.classes)
        .filter(({ outcome, reason }) => outcome === 'passed' && reason.kind === 'failed-before')
        .map(({ name }) => name);
    if (names.length === 0)
        return [];
    return [
        `Failed before and passed now, with the same inputs: ${some(names, 5)}. That is a flake, or another class leaves state behind, which \`select: all\` would show.`,
    ];
}
function surprises(task, result) {
    const failed = result.classes.filter((each) => each.outcome === 'failed');
    if (failed.length === 0)
        return result.outcome === 'failed' && task.standing && task.kind !== 'effect' ? [task.id] : [];
    const wasGood = (name) => task.classes?.find((each) => each.name === name)?.standing ?? task.standing;
    return failed.filter(({ name }) => wasGood(name)).map(({ name }) => subjectOf(task.id, name));
}
function skippedClasses(plan) {
    return sum(plan.tasks.map((task) => task.classes?.filter((each) => !each.run && !each.earlier?.length).length ??
        (task.action === 'skip' ? (task.classCount ?? 0) : 0)));
}
function savedBy(plan) {
    const skipped = plan.tasks.flatMap((task) => {
        if (task.classes)
            return task.classes.filter((each) => !each.run);
        return task.action === 'skip' && task.reason.kind !== 'blocked' ? [task] : [];
    });
    return sum(skipped.map((each) => each.ms ?? 0));
}
function countsOf(tasks, plan) {
    const classes = tasks.flatMap((task) => task.classes);
    const tasksWith = (...outcomes) => tasks.filter((task) => outcomes.includes(task.outcome)).length;
    return {
        tasksRun: tasksWith('executed', 'up-to-date', 'from-cache', 'failed'),
        tasksSkipped: tasksWith('not-run'),
        tasksFailed: tasksWith('failed', 'missing'),
        classesRun: classes.filter(({ tests }) => tests.passed + tests.failed + tests.skipped > 0).length,
        classesSkipped: skippedClasses(plan),
        classesFailed: classes.filter((each) => each.outcome === 'failed').length,
        testsRun: sum(classes.map(({ tests }) => tests.passed + tests.failed)),
        testsFailed: sum(classes.map(({ tests }) => tests.failed)) + carriedIn(tasks).length,
        testsFlaky: sum(classes.map(({ flaky }) => flaky.length)),
    };
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: ./src/base/text.ts
// Text in whatever encoding an editor or a tool saved it.
const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true });
const STRICT = new TextDecoder('utf-8', { ignoreBOM: true, fatal: true });
/** Windows-1252 from 0x80 to 0x9f. From there on it is Latin-1. */
const WINDOWS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** By the byte-order mark, or else by the zero that goes with a first character from ASCII. */
function utf16Of([first, second]) {
    if ((first === 0xff && second === 0xfe) || (first && second === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second))
        return 'utf-16be';
    return undefined;
}
/** A whole file, less its byte-order mark. */
function decodeFile(bytes) {
    const wide = utf16Of(bytes);
    return wide ? new TextDecoder(wide).decode(bytes) : decodeMixed(bytes).replace(/^\uFEFF/, '');
}
/**
 * UTF-8, in which any other byte is read as Windows-1252. That is a guess, but unlike replacement characters
 * it keeps different names apart.
 */
function decodeMixed(bytes) {
    try {
        return STRICT.decode(bytes);
    }
    catch {
        let text = '';
        let start = 0;
        for (let at = 0; at < bytes.length;) {
            const length = sequenceAt(bytes, at);
            if (length === 0) {
                const byte = bytes[at] ?? 0;
                if (at > start)
                    text += UTF8.decode(bytes.subarray(start, at));
                text += WINDOWS[byte - 0x80] ?? String.fromCharCode(byte);
                start = at + 1;
            }
            at += length || 1;
        }
        return text + UTF8.decode(bytes.subarray(start));
    }
}
/** How much of a chunk can be decoded without the next one. */
function wholeCharacters(bytes) {
    for (let back = 1; back <= 3; back++) {
        if (lengthFrom(bytes[bytes.length - back] ?? 0) > back)
            return bytes.length - back;
    }
    return bytes.length;
}
function lengthFrom(first) {
    if (first < 0xc2)
        return first < 0x80 ? 1 : 0;
    return first < 0xe0 ? 2 : first < 0xf0 ? 3 : first < 0xf5 ? 4 : 0;
}
/** 0 if no sequence of UTF-8 starts there. */
function sequenceAt(bytes, at) {
    const length = lengthFrom(bytes[at] ?? 0);
    for (let next = 1; next < length; next++)
        if (((bytes[at + next] ?? 0) & 0xc0) !== 0x80)
            return 0;
    return length;
}

;// CONCATENATED MODULE: ./src/base/digest.ts

/** Node has it from 20.12. For short data it takes half the time of a Hash object. */
const { hash: hashAtOnce } = (external_node_crypto_default());
const cut = Buffer.alloc(22);
/** 132 bits of SHA-256, in base64url. */
function digestOfBytes(data) {
    const whole = hashAtOnce?.('sha256', data, 'base64url') ?? external_node_crypto_default().createHash('sha256').update(data).digest('base64url');
    // A slice would keep the whole text alive, and a large build holds millions of digests.
    return cut.toString('latin1', 0, cut.write(whole, 'latin1'));
}
/** Each part is framed by its length, so no two lists share an encoding. */
function digestOf(parts) {
    let text = '';
    for (const part of parts)
        text += `${part.length}:${part}`;
    return digestOfBytes(text);
}

;// CONCATENATED MODULE: ./src/git/symlinks.ts





/** New ids for the links, covering all that can be read through them: an edit there changes the link too. */
async function idsThroughLinks(root, files, links) {
    const ids = new Map();
    if (links.length === 0)
        return ids;
    const realRoot = await (0,promises_namespaceObject.realpath)(root);
    const targets = new Map(await Promise.all(links.map(async (link) => [link, await targetOf(realRoot, link)])));
    const contents = symlinks_contentsOf(files, targets);
    for (const [link, target] of targets) {
        const parts = [files.get(link) ?? ''];
        // A set visits what is added to it meanwhile, and only once, so cycles end.
        const reached = new Set(target === undefined ? [] : [target]);
        for (const path of reached) {
            const content = contents.get(path);
            parts.push(path, content?.digest ?? '');
            for (const next of content?.onward ?? [])
                reached.add(next);
        }
        ids.set(link, `link:${digestOf(parts)}`);
    }
    return ids;
}
/** Where the link ends up, from the root. Undefined if that is nowhere, or outside the repository. */
async function targetOf(root, link) {
    const real = await unlessAbsent((0,promises_namespaceObject.realpath)(onDisk(root, link), 'buffer')).catch((error) => {
        // The build cannot read through such a link either.
        if (['EACCES', 'EPERM', 'ENAMETOOLONG'].includes(codeOf(error) ?? ''))
            return undefined;
        throw error;
    });
    if (real === undefined)
        return undefined;
    const path = (0,external_node_path_namespaceObject.relative)(root, decodePath(real));
    const segments = path.split(external_node_path_namespaceObject.sep);
    return (0,external_node_path_namespaceObject.isAbsolute)(path) || segments[0] === '..' ? undefined : segments.join('/');
}
function symlinks_contentsOf(files, targets) {
    const members = new Map();
    for (const target of targets.values())
        if (target !== undefined)
            members.set(target, []);
    for (const path of files.keys()) {
        for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1)) {
            members.get(path.slice(0, end))?.push(path);
        }
        members.get('')?.push(path);
    }
    const contents = new Map();
    for (const [target, paths] of members) {
        paths.sort();
        contents.set(target, {
            digest: digestOf(paths.flatMap((path) => [path, files.get(path) ?? '', targets.get(path) ?? ''])),
            onward: paths.flatMap((path) => targets.get(path) ?? []),
        });
    }
    return contents;
}

;// CONCATENATED MODULE: ./src/git/snapshot.ts







/** Reads the working tree, and writes nothing. The files come sorted by path. */
async function takeSnapshot(root) {
    const entries = (await entriesOf(root)).sort((a, b) => (a.path < b.path ? -1 : 1));
    const files = new Map(entries.map(({ path, mode, id }) => [path, mode === EXECUTABLE ? `${id}+x` : id]));
    const links = entries.filter(({ mode }) => mode === SYMLINK).map(({ path }) => path);
    for (const [path, id] of await idsThroughLinks(root, files, links))
        files.set(path, id);
    return { files, untracked: new Set(entries.filter(({ tracked }) => !tracked).map(({ path }) => path)) };
}
async function entriesOf(root) {
    const listing = await listWorkTree(root);
    const entries = [];
    const candidates = listing.untracked.map((path) => ({ path }));
    for (const { path, mode, id, doubtful } of listing.tracked) {
        if (doubtful || mode === SUBMODULE)
            candidates.push({ path, mode, id });
        else
            entries.push({ path, mode, id, tracked: true });
    }
    const blobs = await hashFiles(root, candidates);
    const others = [];
    for (const candidate of candidates) {
        const blob = blobs.get(candidate.path);
        if (blob)
            entries.push({ ...blob, path: candidate.path, tracked: candidate.id !== undefined });
        else
            others.push(candidate);
    }
    const stats = await Promise.all(others.map(({ path }) => statOf(root, path)));
    for (const folder of others.filter((_, i) => stats[i]?.isDirectory())) {
        for (const entry of await folderEntries(root, folder))
            entries.push(entry);
    }
    return withoutPathsBehindLinks(entries);
}
/** Git does not list what is in a submodule or a nested repository. */
async function folderEntries(root, { path, mode, id }) {
    const folder = (0,external_node_path_namespaceObject.join)(root, path);
    const tracked = mode === SUBMODULE;
    if (await isRoot(folder)) {
        const [commit, inner] = await Promise.all([headCommit(folder), entriesOf(folder)]);
        return [
            { path, mode: SUBMODULE, id: commit ?? 'no-commit', tracked },
            ...inner.map((entry) => ({
                ...entry,
                path: `${path}/${entry.path}`,
                tracked: tracked && entry.tracked,
            })),
        ];
    }
    // A folder that took the place of a tracked file has been listed as untracked files.
    if (id !== undefined && !tracked)
        return [];
    // A build can read what was copied to where a submodule belongs.
    const strays = await hashFiles(root, await filesUnder(root, path));
    const entries = Array.from(strays, ([stray, blob]) => ({ ...blob, path: stray, tracked: false }));
    if (tracked)
        entries.push({ path, mode: SUBMODULE, id: `not-checked-out:${id ?? ''}`, tracked });
    return entries;
}
async function filesUnder(root, folder) {
    const files = [];
    for (const name of (await unlessAbsent((0,promises_namespaceObject.readdir)(onDisk(root, folder), 'buffer'))) ?? []) {
        const path = `${folder}/${decodePath(name)}`;
        if (path.endsWith('/.git'))
            continue;
        files.push((await statOf(root, path))?.isDirectory() ? await filesUnder(root, path) : [{ path }]);
    }
    return files.flat();
}
/** When a link takes the place of a tracked folder, the old paths still lead somewhere, but git drops them. */
function withoutPathsBehindLinks(entries) {
    const links = new Set(entries.filter((e) => e.mode === SYMLINK && !e.tracked).map(({ path }) => path));
    if (links.size === 0)
        return entries;
    return entries.filter(({ path }) => {
        for (let end = path.indexOf('/'); end > 0; end = path.indexOf('/', end + 1)) {
            if (links.has(path.slice(0, end)))
                return false;
        }
        return true;
    });
}

;// CONCATENATED MODULE: external "node:timers/promises"
const external_node_timers_promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
;// CONCATENATED MODULE: ./src/gradle/follow.ts




const POLL_MS = 100;
const CHUNK_BYTES = 1 << 16;
const NEWLINE = 10;
/** Of the console, whose lines are only shown. */
const LONGEST_SHOWN_LINE = 64 << 10;
/** Of the event log, all of which is held in memory. */
const LONGEST_EVENT = 64 << 20;
const MOST_EVENT_BYTES = 512 << 20;
/** Reads a growing file. It keeps a bounded part of each line, so no output can fill the memory. */
class LineReader {
    #file;
    #exact;
    #onLine;
    #buffer = Buffer.alloc(CHUNK_BYTES);
    #position;
    #pieces = [];
    #length = 0;
    /** @param exact Whether to refuse what is too long, instead of cutting it. */
    constructor(file, position, exact, onLine) {
        this.#file = file;
        this.#position = position;
        this.#exact = exact;
        this.#onLine = onLine;
    }
    async drain() {
        const { size } = await this.#file.stat();
        if (this.#exact && size > MOST_EVENT_BYTES)
            throw tooLarge('The log of results', MOST_EVENT_BYTES);
        while (this.#position < size) {
            const { bytesRead } = await this.#file.read(this.#buffer, 0, CHUNK_BYTES, this.#position);
            if (bytesRead === 0)
                return;
            this.#position += bytesRead;
            let rest = this.#buffer.subarray(0, bytesRead);
            for (let end = rest.indexOf(NEWLINE); end >= 0; end = rest.indexOf(NEWLINE)) {
                this.#keep(rest.subarray(0, end));
                this.#deliver(true);
                rest = rest.subarray(end + 1);
            }
            this.#keep(rest);
        }
    }
    finish() {
        if (this.#length > 0)
            this.#deliver(false);
    }
    #keep(bytes) {
        const room = (this.#exact ? LONGEST_EVENT : LONGEST_SHOWN_LINE) - this.#length;
        if (this.#exact && bytes.length > room)
            throw tooLarge('The result of one test or task', LONGEST_EVENT);
        if (room > 0)
            this.#pieces.push(Buffer.from(bytes.subarray(0, room)));
        this.#length += bytes.length;
    }
    #deliver(ended) {
        const bytes = Buffer.concat(this.#pieces);
        const line = decodeMixed(bytes).replace(/\r$/, '') + (bytes.length < this.#length ? ' …' : '');
        this.#pieces = [];
        this.#length = 0;
        this.#onLine(line, ended);
    }
}
function tooLarge(what, bytes) {
    return new UsageError(`${what} is larger than the limit of ${bytes >> 20} MiB, so there is no verdict. Shorten the names and messages of the tests, or run fewer in one job.`);
}
/**
 * Delivers each line that is appended to a file until the work has ended. If a line is refused, it still
 * waits for the work, which would otherwise go on in a folder that is being removed.
 *
 * @param work Gets a descriptor that appends to the file.
 * @param kind A long line of the console is cut. No event may be lost, so a long one is refused.
 */
async function follow(path, work, onLine, kind = 'events') {
    const file = await (0,promises_namespaceObject.open)(path, 'a+', 0o600);
    let ended;
    try {
        const reader = new LineReader(file, (await file.stat()).size, kind === 'events', onLine);
        const running = work(file.fd);
        ended = Promise.allSettled([running]).then(() => true);
        for (let over = false; !over;) {
            over = await Promise.race([ended, (0,external_node_timers_promises_namespaceObject.setTimeout)(POLL_MS, false, { ref: false })]);
            await reader.drain();
        }
        reader.finish();
        return await running;
    }
    finally {
        await ended;
        await file.close();
    }
}
/** Delivers the lines of a console's log that is complete. */
async function readLog(path, onLine) {
    const file = await (0,promises_namespaceObject.open)(path);
    try {
        const reader = new LineReader(file, 0, false, onLine);
        await reader.drain();
        reader.finish();
    }
    finally {
        await file.close();
    }
}

;// CONCATENATED MODULE: ./src/gradle/portable.ts


const slashed = (path) => path.replaceAll(external_node_path_namespaceObject.sep, '/');
function inside(dir, path) {
    const rest = (0,external_node_path_namespaceObject.relative)(dir, path);
    return rest === '..' || rest.startsWith(`..${external_node_path_namespaceObject.sep}`) || (0,external_node_path_namespaceObject.isAbsolute)(rest) ? undefined : slashed(rest);
}
/** Takes the place of the checkout out of paths and settings, so that keys agree between machines. */
class Portable {
    #root;
    #nestedTools;
    #marks;
    /** @param tools Gradle's own folders by name. They count as outside even if the repository holds them. */
    constructor(root, tools) {
        this.#root = root;
        this.#nestedTools = Object.values(tools).filter((dir) => inside(root, dir));
        this.#marks = Object.entries(tools).map(([name, dir]) => [dir, `\${${name}}`]);
        this.#marks.push([root, ROOT_MARK]);
        this.#marks.sort(([a], [b]) => b.length - a.length);
    }
    path = (path) => this.#nestedTools.some((dir) => inside(dir, path) !== undefined)
        ? slashed(path)
        : (inside(this.#root, path) ?? slashed(path));
    text = (text) => this.#marks.reduce((done, [dir, mark]) => replaceFolder(done, dir, mark), text);
}
/** Replaces a folder where its name ends, so that `/work/app` leaves `/work/app2` alone. */
function replaceFolder(text, dir, mark) {
    const [first = '', ...rest] = text.split(dir);
    return first + rest.map((after) => (/^[\w.-]/.test(after) ? dir : mark) + after).join('');
}

;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");
;// CONCATENATED MODULE: ./src/results/build-output.ts
// Reads what compilers, linters and Gradle say on the console.

const FILE = String.raw `(?<file>(?:/|[A-Za-z]:[\\/]|\\\\).*?)`;
const build_output_form = (tool, pattern, goesOn) => ({
    tool,
    pattern: new RegExp(`^${pattern}$`, 's'),
    goesOn,
});
const FORMS = [
    build_output_form('javac', String.raw `${FILE}:(?<line>\d{1,9}): (?<level>error|warning): (?<message>.*)`, /^\s+\S/),
    build_output_form('Kotlin', String.raw `(?<level>[ew]): (?<file>file://.+?):(?<line>\d{1,9}):(?<column>\d{1,9}):? (?<message>.*)`, /^\s+\S/),
    build_output_form('Kotlin', String.raw `(?<level>[ew]): ${FILE}: \((?<line>\d{1,9}), (?<column>\d{1,9})\): (?<message>.*)`, /^\s+\S/),
    build_output_form('Groovy', String.raw `${FILE}(?<=\.groovy): (?<line>\d{1,9}): (?<message>.*)`, /^\s+\S/),
    build_output_form('Checkstyle', String.raw `\[ant:checkstyle\] \[(?<level>ERROR|WARN)\] ${FILE}:(?<line>\d{1,9})(?::(?<column>\d{1,9}))?: (?<message>.*)`),
];
const WHERE = /^(?:Build file|Settings file|Script|Initialization script|Precompiled script plugin) '(.+)' line: (\d{1,9})$/;
const GROOVY_POSITION = /\s{0,8}@ line \d+, column (\d{1,9})\./;
const MOST_FINDINGS = 2000;
const MOST_LINES = 12;
const LONGEST_LINE = 2000;
class BuildOutput {
    #found = [];
    #kept = { error: 0, warning: 0 };
    #open;
    #task;
    #previous = '';
    #scanUrl;
    accept(raw) {
        const line = (0,external_node_util_namespaceObject.stripVTControlCharacters)(raw.slice(0, LONGEST_LINE)).trimEnd();
        const previous = this.#previous;
        if (line !== '')
            this.#previous = line;
        if (this.#open?.goesOn.test(line)) {
            if (this.#open.lines.length < MOST_LINES)
                this.#open.lines.push(line);
            return;
        }
        this.#open = undefined;
        if (line.startsWith('> Task :'))
            this.#task = line.slice('> Task '.length).replace(/ [A-Z-]+$/, '');
        else if (/^(FAILURE: |BUILD (SUCCESSFUL|FAILED))/.test(line))
            this.#task = undefined;
        else if (/^Publishing build scan/i.test(previous) && /^https?:\/\/[\w.:/-]+$/.test(line))
            this.#scanUrl = line;
        else if (previous === '* Where:')
            this.#acceptScript(line);
        else
            this.#acceptDiagnostic(line);
    }
    get scanUrl() {
        return this.#scanUrl;
    }
    get findings() {
        return this.#found.map(({ finding, lines }) => {
            const text = lines.join('\n');
            if (finding.tool === SCRIPT)
                return { ...finding, ...scriptFailure(text) };
            const column = finding.tool === 'Groovy' ? GROOVY_POSITION.exec(text)?.[1] : undefined;
            return column === undefined
                ? { ...finding, message: text }
                : { ...finding, message: text.replace(GROOVY_POSITION, ''), column: Number(column) };
        });
    }
    #acceptScript(line) {
        const [, file, number] = WHERE.exec(line) ?? [];
        if (file !== undefined)
            this.#add({ tool: SCRIPT, severity: 'error', message: '', file, line: Number(number) }, UNTIL_ADVICE);
    }
    #acceptDiagnostic(text) {
        for (const { tool, pattern, goesOn } of FORMS) {
            const { file, line, column, level = 'error', message = '' } = pattern.exec(text)?.groups ?? {};
            if (file === undefined)
                continue;
            const severity = /^e/i.test(level) ? 'error' : 'warning';
            const position = { line: Number(line), ...(column === undefined ? {} : { column: Number(column) }) };
            this.#add({ tool, severity, message, file: pathOf(file), ...position, task: this.#task }, goesOn);
            return;
        }
    }
    /** Warnings have room of their own, so that a flood of them hides no error. */
    #add(finding, goesOn) {
        if (++this.#kept[finding.severity] > MOST_FINDINGS)
            return;
        const lines = [finding.message];
        this.#found.push({ finding, lines });
        this.#open = goesOn && { lines, goesOn };
    }
}
const SCRIPT = 'Build script';
const UNTIL_ADVICE = /^(?!\* (Try|Exception is):|={10}|BUILD FAILED)/;
function scriptFailure(text) {
    const account = text.replace('* What went wrong:', '').trim();
    const [heading = '', task] = /^Execution failed for task '(:.*?)'.*\n/.exec(account) ?? [];
    return { task, message: account.slice(heading.length).replace(/^ *> /gm, '') };
}
function pathOf(file) {
    if (!file.startsWith('file://'))
        return file;
    const path = file.slice('file://'.length).replace(/^\/(?=[A-Za-z]:)/, '');
    try {
        return decodeURIComponent(path);
    }
    catch {
        return path;
    }
}

;// CONCATENATED MODULE: ./src/results/comparison.ts
const LONGEST = 16_000;
/** What comes before the expected value, between the two, and after the actual one. */
const comparison_FORMS = [
    // JUnit 4 and 5, and kotlin.test.
    [/expected: ?</i, /> but was: ?</i, '>'],
    // TestNG.
    [/expected \[/, /\] but found \[/, ']'],
    // AssertJ and Truth.
    [/(?:^|\n|: )expected ?: /, /\r?\n ?but was ?: /, ''],
    // Hamcrest.
    [/\nExpected: /, /\r?\n {5}but: was /, ''],
];
/** For frameworks that give the two values only in words. */
function comparisonIn(message) {
    // One of several failed assertions must not pass for the whole.
    if (message.length > LONGEST || /multiple ?failures|following asserts failed/i.test(message))
        return undefined;
    // One pattern for a whole form would backtrack for minutes on a message that repeats its words.
    for (const [opening, middle, closing] of comparison_FORMS) {
        const [, values = ''] = splitAt(message.trimEnd(), opening);
        const [expected, rest] = splitAt(values, middle);
        if (rest?.endsWith(closing))
            return { expected, actual: rest.slice(0, rest.length - closing.length) };
    }
    return undefined;
}
function splitAt(text, pattern) {
    const match = pattern.exec(text);
    return match ? [text.slice(0, match.index), text.slice(match.index + match[0].length)] : [text];
}

// EXTERNAL MODULE: ./node_modules/saxes/saxes.js
var saxes = __nccwpck_require__(800);
;// CONCATENATED MODULE: ./src/results/xml.ts




const LONGEST_TEXT = 16 * 1024;
const DEEPEST = 1000;
const MOST_ATTRIBUTES = 1000;
/** Test runners copy raw output into their reports, and that leaves the structure intact. */
const HARMLESS = /disallowed character\.|entity|XML declaration|"]]>" is disallowed/;
/** Streams a file in bounded memory. The parser reads no DTD, so it expands no entity and opens no other file. */
async function readXml(path, visitor) {
    const parser = new saxes/* SaxesParser */.wT({ position: false, xmlns: false });
    const seen = { depth: 0, root: undefined, damaged: false };
    const isForeign = () => seen.root !== undefined && !visitor.roots.includes(seen.root);
    parser.on('error', ({ message }) => {
        seen.damaged ||= !HARMLESS.test(message);
    });
    parser.on('opentag', (tag) => {
        const { name, attributes } = tag;
        // The parser holds on to all open tags.
        tag.attributes = {};
        seen.root ??= name;
        seen.damaged ||= ++seen.depth > DEEPEST;
        if (!isForeign())
            visitor.open(name, attributes);
    });
    parser.on('closetag', ({ name }) => {
        seen.depth--;
        if (!isForeign())
            visitor.close?.(name);
    });
    for (const event of ['text', 'cdata'])
        parser.on(event, (text) => visitor.text?.(text));
    const gathered = parser;
    const parseEntity = gathered.parseEntity.bind(parser);
    gathered.parseEntity = (entity) => {
        // A raw ampersand swallows all up to the next semicolon, and a failure may be among that.
        seen.damaged ||= entity.includes('<');
        return parseEntity(entity);
    };
    let decode;
    for await (const chunk of (0,external_node_fs_namespaceObject.createReadStream)(path)) {
        decode ??= decoderFor(chunk);
        parser.write(decode(chunk));
        if (isForeign())
            return 'foreign';
        const { text, name, entity, piTarget, attribList } = gathered;
        seen.damaged ||=
            attribList.length > MOST_ATTRIBUTES || name.length + entity.length + piTarget.length > LONGEST_TEXT;
        if (seen.damaged)
            break;
        if (text.length > LONGEST_TEXT)
            gathered.text = text.slice(0, LONGEST_TEXT);
    }
    if (seen.root === undefined)
        return 'empty';
    return seen.damaged || seen.depth > 0 ? 'damaged' : 'whole';
}
function decoderFor(start) {
    const encoding = utf16Of(start) ?? xml_declaredIn(start);
    if (encoding !== undefined) {
        const decoder = new external_node_util_namespaceObject.TextDecoder(encoding);
        return (chunk) => decoder.decode(chunk, { stream: true });
    }
    let rest = Buffer.alloc(0);
    return (chunk) => {
        const bytes = Buffer.concat([rest, chunk]);
        const end = wholeCharacters(bytes);
        rest = bytes.subarray(end);
        return decodeMixed(bytes.subarray(0, end));
    };
}
/** Tools write UTF-8 and the Western code pages under each other's names, so those are told by their bytes. */
function xml_declaredIn(start) {
    const label = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(start.toString('latin1', 0, 200))?.[1];
    try {
        // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
        const { encoding } = new external_node_util_namespaceObject.TextDecoder(label);
        return /^(utf-|windows-1252)/.test(encoding) ? undefined : encoding;
    }
    catch {
        return undefined;
    }
}
/** A slice keeps the whole chunk that it came from alive, and a copy does not. */
function detached(text, most = LONGEST_TEXT) {
    return Buffer.from(text.slice(0, most)).toString();
}

;// CONCATENATED MODULE: ./src/results/lint-xml.ts

const lint_xml_MOST_FINDINGS = 1000;
const LONGEST_MESSAGE = 1000;
/**
 * Reads the report of Checkstyle or PMD, or of a linter that borrows their format, as detekt and ktlint do.
 * A file of any other kind has no findings.
 */
async function lintFindings(path) {
    const findings = [];
    let file = '';
    let violation;
    const add = (tool, isError, text, rule, line, column) => {
        if (findings.length >= (isError ? 2 : 1) * lint_xml_MOST_FINDINGS)
            return;
        findings.push({
            tool,
            severity: isError ? 'error' : 'warning',
            message: detached(`${text.trim()}${rule ? ` [${rule}]` : ''}`, LONGEST_MESSAGE),
            file,
            line: Math.max(1, parseInt(line ?? '', 10) || 1),
            ...(Number(column) >= 1 ? { column: Math.floor(Number(column)) } : {}),
        });
    };
    await readXml(path, {
        roots: ['checkstyle', 'pmd'],
        open(name, attributes) {
            const { severity, message, source = '', line, column } = attributes;
            if (name === 'file')
                file = detached(attributes.name ?? '');
            if (name === 'violation')
                violation = { attributes, text: '' };
            if (name !== 'error' || message === undefined || severity === 'ignore' || severity === 'info')
                return;
            const tool = source.startsWith('com.puppycrawl.') ? 'Checkstyle' : 'Lint';
            add(tool, severity === 'error', message, source
                .split('.')
                .at(-1)
                ?.replace(/Check$/, ''), line, column);
        },
        text(text) {
            if (violation && violation.text.length < LONGEST_MESSAGE)
                violation.text += text;
        },
        close(name) {
            if (name !== 'violation' || !violation)
                return;
            const { rule, beginline, begincolumn } = violation.attributes;
            add('PMD', true, violation.text, rule, beginline, begincolumn);
            violation = undefined;
        },
    });
    return findings;
}

;// CONCATENATED MODULE: ./src/results/declarations.ts
// Finds declarations in Java, Kotlin, Groovy and Scala by their look. No verdict rests on it.

const MODIFIERS = String.raw `^[ \t]*(?:[\w@.]+(?:\([^()\n]*\))?[ \t]+)*`;
/** Lines are read up to here, and a longer name is not looked for. */
const declarations_LONGEST = 1000;
function escaped(text) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
function lineAt(source, index) {
    return source.slice(0, index).split('\n').length;
}
function packageOf(source) {
    return /^\uFEFF?[ \t]*package[ \t]+([\p{L}\p{N}_.`]+)/mu.exec(source)?.[1]?.replaceAll('`', '') ?? '';
}
/** The line of a class by its binary name, or else of the innermost class around it that has a name. */
function classLine(source, className) {
    let found;
    for (const name of simpleName(className).split('$')) {
        if (name === '' || name.length > declarations_LONGEST)
            break;
        const pattern = new RegExp(`${MODIFIERS}(?:class|object|interface|enum|record|trait)[ \\t]+\`?${escaped(name)}(?![\\p{L}\\p{N}_$])`, 'gmu');
        pattern.lastIndex = found ?? 0;
        const match = pattern.exec(source);
        if (!match)
            break;
        found = match.index;
    }
    return found === undefined ? undefined : lineAt(source, found);
}
/** The first declaration of a method from a line on. */
function methodLine(source, method, from = 1) {
    if (method === '' || method.length > declarations_LONGEST)
        return undefined;
    const name = escaped(method);
    const pattern = new RegExp(`(?:\\b(?:void|fun|def)[ \\t]+|^[ \\t]*(?!return\\b|new\\b)(?:\\w+ )*[A-Z][\\w<>?., ]* )(["'\`]?)${name}\\1[ \\t]*\\(`);
    const index = source
        .split('\n')
        .findIndex((line, at) => at >= from - 1 && line.includes(method) && pattern.test(line.slice(0, declarations_LONGEST)));
    return index < 0 ? undefined : index + 1;
}
/** Whether the method on this line sets tests up or tears them down. TestNG reports those as tests. */
function isFixture(source, line) {
    const lines = source.split('\n').slice(0, line);
    const start = lines.slice(0, -1).findLastIndex((each) => !each.trimStart().startsWith('@')) + 1;
    return /@[\w.]*\b(Before|After)\w*/.test(lines.slice(start).join('\n'));
}

;// CONCATENATED MODULE: ./src/results/trace.ts
// Java's stack traces, as printStackTrace writes them.
/** A class loader's name, a module, or both. */
const ORIGIN = /^(?:[\w.@$+-]*\/){1,2}(?!0x)/;
const PLAIN_FRAME = /^([\w$.]+)\.([^.\s]+)$/;
const MOST_FRAMES = 12;
const MOST_THROWN = 8;
function parseFrame(line) {
    const [, name, file, number] = /^\s+at (.+)\(([^()]*?)(?::(\d+))?\)\s*$/.exec(line.slice(0, 2000)) ?? [];
    if (name === undefined || file === undefined)
        return undefined;
    const bare = name.replace(ORIGIN, '');
    // The names of Spock's and Kotlin's methods hold spaces, and Spock's hold dots too.
    const [, className, method] = PLAIN_FRAME.exec(bare) ?? /^([\p{L}\p{N}_$.]+)\.(.+)$/u.exec(bare) ?? [];
    if (className === undefined || method === undefined)
        return undefined;
    return {
        className,
        method,
        file: /\.\w+$/.test(file) ? file : undefined,
        line: Number(number) > 0 ? Number(number) : undefined,
    };
}
function parseTrace(trace) {
    let current = { heading: [], main: true, frames: [] };
    const all = [current];
    for (const line of trace.split(/\r?\n/)) {
        const frame = parseFrame(line);
        if (frame)
            current.frames.push(frame);
        else if (/^\t*Caused by: |^\t+Suppressed: /.test(line))
            all.push((current = { heading: [line.trim()], main: !line.startsWith('\t'), frames: [] }));
        else if (current.frames.length === 0 && !/^\s+\.\.\. \d+ more/.test(line))
            current.heading.push(line);
    }
    return all.map((thrown) => ({ ...thrown, heading: thrown.heading.join('\n').trim() }));
}
/**
 * Keeps each exception's first line and the frames of the project.
 *
 * @param locate Where a frame is, if it is the project's.
 */
function shorten(trace, locate) {
    const kept = trace.length > MOST_THROWN ? [...trace.slice(0, 1), ...trace.slice(1 - MOST_THROWN)] : trace;
    return kept
        .flatMap(({ heading, frames }) => {
        const own = frames.flatMap((frame) => {
            const place = locate(frame);
            return place === undefined ? [] : `  at ${frame.className}.${frame.method}(${place})`;
        });
        // With none of the project's frames, the innermost ones are the only clue.
        const lines = own.length > 0 ? own.slice(0, MOST_FRAMES) : frames.slice(0, 3).map(foreign);
        const left = frames.length - lines.length;
        return [heading.split('\n', 1)[0] ?? '', ...lines, ...(left > 0 ? [`  … ${left} more`] : [])];
    })
        .join('\n');
}
function foreign({ className, method, file, line }) {
    return `  at ${className}.${method}(${file ?? 'Unknown Source'}${line === undefined ? '' : `:${line}`})`;
}

;// CONCATENATED MODULE: ./src/results/locate.ts




/** Finds a failed test, and what it tripped over, in the repository. */
function locate(test, sources) {
    const trace = parseTrace(test.trace);
    const own = trace.map(({ frames, main }) => ({
        main,
        frames: frames
            .map((frame) => ({ frame, places: sources.placesOf(frame) }))
            .filter(({ places }) => places.length > 0),
    }));
    const frames = own.flatMap((thrown) => thrown.frames);
    const ofClass = ({ frame }) => outermost(frame.className) === outermost(test.className);
    // The framework calls the test, so the test's frame is the outermost one, whichever class it inherits it from.
    const entry = own
        .flatMap((thrown) => thrown.frames.toReversed())
        .find(({ frame }) => isRunOf(frame.method, test.name));
    const inner = entry &&
        frames.find(({ frame }) => outermost(frame.className) === outermost(entry.frame.className) &&
            isPartOf(frame, entry.frame.method));
    const declared = declarationOf(test, sources);
    const place = (inner ?? own.flatMap((thrown) => thrown.frames.toReversed()).find(ofClass))?.places.at(-1) ??
        declared.place;
    const origin = own.findLast((thrown) => thrown.main && thrown.frames.length > 0)?.frames[0]?.places[0];
    const isElsewhere = origin && place && (origin.path !== place.path || origin.line !== place.line);
    const method = entry ? confirmed(entry, sources) : declared.method;
    return {
        method,
        place: place ?? origin,
        thrownAt: isElsewhere ? origin : undefined,
        shortTrace: trace.some((thrown) => thrown.frames.length > 0)
            ? shorten(trace, (frame) => {
                const places = sources.placesOf(frame).map(({ path, line }) => `${path}:${line}`);
                return places.length > 0 ? places.join(', inlined at ') : undefined;
            })
            : undefined,
    };
}
/** The method itself, or a lambda in it. */
function isPartOf({ className, method }, test) {
    return (method === test ||
        method.startsWith(`lambda$${test}$`) ||
        method.startsWith(`${test}$lambda`) ||
        className.includes(`$${test}$`));
}
function confirmed({ frame, places }, sources) {
    const source = sources.tree.text(places.at(-1)?.path ?? '');
    const line = methodLine(source, frame.method);
    return line === undefined || isFixture(source, line) ? undefined : frame.method;
}
function declarationOf({ className, name }, sources) {
    const path = sources.fileOf(className);
    if (path === undefined)
        return {};
    const source = sources.tree.text(path);
    const start = classLine(source, className) ?? 1;
    for (const method of [
        name,
        name.replace(/\([^()]*\)(\[\d+\])*$/, ''),
        name.split(/ ?[([]/, 1)[0] ?? name,
    ]) {
        const line = methodLine(source, method, start);
        if (line !== undefined)
            return { place: { path, line }, method: isFixture(source, line) ? undefined : method };
    }
    return { place: { path, line: start } };
}

;// CONCATENATED MODULE: ./src/results/junit-xml.ts




const junit_xml_MOST_FAILURES = 500;
const MOST_CLASSES = 10_000;
const MOST_ATTEMPTS = 12;
const LONGEST_NAME = 500;
const OTHER_CLASSES = '(other classes)';
/** Stands for the test of a failure that is in no case, as when a set-up fails. */
const OF_THE_SUITE = '(the suite)';
const FAILED = /^(failure|error)$/;
const TRIED_AGAIN = /^(flaky|rerun)(Failure|Error)$/;
/** Turns one task's JUnit XML into test events. Only failed tests are kept one by one: the others are counted. */
class JUnitResults {
    #task;
    #attempts = new Map();
    #tallies = new Map();
    #files = 0;
    constructor(task) {
        this.#task = task;
    }
    read(path) {
        const file = this.#files++;
        const suites = [];
        let current;
        let fault;
        let inOutput = false;
        const end = () => {
            if (current)
                this.#add(current, file);
            current = undefined;
        };
        return readXml(path, {
            roots: ['testsuite', 'testsuites'],
            open: (name, attributes) => {
                if (name === 'testsuite')
                    suites.push(attributes.name ?? '');
                else if (name === 'testcase') {
                    end();
                    current = caseOf(attributes, suites.at(-1));
                }
                else if (name.startsWith('system-'))
                    inOutput = true;
                else {
                    if (FAILED.test(name))
                        current ??= caseOf({ name: OF_THE_SUITE }, suites.at(-1));
                    if (current)
                        fault = note(current, name, attributes) ?? fault;
                }
            },
            text: (text) => {
                if (fault && !inOutput && fault.trace.length < LONGEST_TEXT)
                    fault.trace += text;
            },
            close: (name) => {
                if (name === 'testsuite')
                    suites.pop();
                else if (name.startsWith('system-'))
                    inOutput = false;
                else if (FAILED.test(name) || TRIED_AGAIN.test(name)) {
                    fault = undefined;
                    if (current?.name === OF_THE_SUITE)
                        end();
                }
                else if (name === 'testcase')
                    end();
            },
        });
    }
    events() {
        const counted = [...this.#tallies].flatMap(([className, tally]) => [...tally].map(([result, { count, ms }]) => ({
            ...this.#event(className, `(${count} further tests)`, result, 0),
            ms,
            count,
        })));
        return [...counted, ...[...this.#attempts.values()].flat()];
    }
    #add({ className, name, ms, faults, result }, file) {
        // A repeat in the same file is another attempt. In another file it is another test, as for a second browser.
        const identity = faults.length > 0 || this.#attempts.size > 0 ? `${file}\n${className}\n${name}` : '';
        const isKept = this.#attempts.has(identity) || (faults.length > 0 && this.#attempts.size < junit_xml_MOST_FAILURES);
        if (!isKept) {
            this.#count(className, result, ms);
            return;
        }
        const attempts = getOrAdd(this.#attempts, detached(identity), () => []);
        const outcomes = [...faults, ...(result === 'FAILURE' ? [] : [undefined])];
        for (const fault of outcomes) {
            if (attempts.length === MOST_ATTEMPTS)
                attempts.pop();
            const event = this.#event(detached(className), detached(name), fault ? 'FAILURE' : result, attempts.length);
            const trace = fault && detached(fault.trace.trim(), LONGEST_TEXT / 2);
            attempts.push({
                ...event,
                displayName: attempts[0]?.displayName ?? this.#titleOf(event, file),
                ms: ms / outcomes.length,
                message: fault ? detached(fault.message, LONGEST_TEXT / 4) || (trace ?? '') : null,
                trace: trace ?? null,
            });
        }
    }
    /** Gradle's retries are told apart by their JVM, and two files must not look like two attempts. */
    #titleOf(event, file) {
        const hasTwin = [...this.#attempts.values()].some(([first]) => sameTest(first, event));
        return hasTwin ? `${event.name} (report ${file + 1})` : event.name;
    }
    #count(className, result, ms) {
        let tallies = this.#tallies.get(className);
        tallies ??= getOrAdd(this.#tallies, this.#tallies.size < MOST_CLASSES ? detached(className) : OTHER_CLASSES, () => new Map());
        const tally = getOrAdd(tallies, result, () => ({ count: 0, ms: 0 }));
        tally.count++;
        tally.ms += ms;
    }
    #event(className, name, result, attempt) {
        return {
            event: 'test',
            task: this.#task,
            startedBy: className,
            jvm: `attempt ${attempt}`,
            className,
            name,
            displayName: name,
            result,
            ms: 0,
            message: result === 'FAILURE' ? 'There are too many failures to keep. See the XML report.' : null,
            trace: null,
        };
    }
}
function sameTest(one, other) {
    return one?.className === other.className && one.name === other.name && one.displayName === one.name;
}
function caseOf({ classname, name = '', time = '' }, suite = '') {
    const seconds = Number(time.includes('.') ? time.replaceAll(',', '') : time.replace(',', '.'));
    return {
        className: shortened([classname, suite].find(Boolean) ?? NO_CLASS),
        name: shortened(name),
        ms: Number.isFinite(seconds) && seconds > 0 ? seconds * 1000 : 0,
        faults: [],
        result: 'SUCCESS',
    };
}
/** Two long names must stay apart, or a pass of one would look like a retry of the other. */
function shortened(name) {
    return name.length <= LONGEST_NAME
        ? name
        : `${name.slice(0, LONGEST_NAME)}… ${digestOf([name]).slice(0, 8)}`;
}
/** Takes in a child of a case, and returns the fault that it opens. */
function note(test, element, { message = '' }) {
    if (element === 'skipped' && test.result === 'SUCCESS')
        test.result = 'SKIPPED';
    const isFirstFailure = FAILED.test(element) && test.result !== 'FAILURE';
    if (isFirstFailure)
        test.result = 'FAILURE';
    if (!isFirstFailure && !(TRIED_AGAIN.test(element) && test.faults.length < MOST_ATTEMPTS))
        return undefined;
    const fault = { message, trace: '' };
    test.faults.push(fault);
    return fault;
}

;// CONCATENATED MODULE: ./src/results/outputs.ts
// Finds reports among a task's declared outputs.



const MOST_ENTRIES = 50_000;
const REPORT_NAME = /^TEST-|junit/i;
/** Some file systems round times down to the second. */
const isFresh = (mtimeMs, since) => mtimeMs >= Math.floor(since / 1000) * 1000;
const outputs_statOf = (path) => (0,promises_namespaceObject.stat)(path).catch(() => undefined);
/**
 * The XML files written since a time. Links inside a folder are not followed.
 *
 * @param others The outputs of other tasks, which may lie inside these.
 */
async function freshXml(outputs, since, others = new Set()) {
    const found = [];
    const queue = new Set(outputs);
    let entries = 0;
    for (const path of queue) {
        const info = (0,external_node_path_namespaceObject.basename)(path) === 'node_modules' ? undefined : await outputs_statOf(path);
        if (info?.isFile() && path.endsWith('.xml') && isFresh(info.mtimeMs, since))
            found.push(path);
        if (!info?.isDirectory() || entries > MOST_ENTRIES)
            continue;
        for (const entry of await (0,promises_namespaceObject.readdir)(path, { withFileTypes: true }).catch(() => [])) {
            entries++;
            const inner = (0,external_node_path_namespaceObject.join)(path, entry.name);
            if (!others.has(inner) && (entry.isDirectory() || (entry.isFile() && inner.endsWith('.xml'))))
                queue.add(inner);
        }
    }
    return found.sort();
}
/** The outputs that are a page, or a folder with an index, written since a time. */
async function htmlReports(outputs, since) {
    const pages = await Promise.all(outputs.map((path) => outputs_statOf(path.endsWith('.html') ? path : (0,external_node_path_namespaceObject.join)(path, 'index.html'))));
    return outputs.filter((_, at) => pages[at]?.isFile() && isFresh(pages[at].mtimeMs, since));
}
/** What a listener would have logged, had the task been a Test task. Nothing if no file is JUnit XML. */
async function eventsInXml(task, files) {
    const results = new JUnitResults(task);
    const broken = [];
    let whole = 0;
    for (const file of files) {
        const state = await results.read(file).catch(() => 'empty');
        if (state === 'whole')
            whole++;
        if (state === 'damaged' || (state === 'empty' && REPORT_NAME.test((0,external_node_path_namespaceObject.basename)(file))))
            broken.push((0,external_node_path_namespaceObject.basename)(file));
    }
    if (whole + broken.length === 0)
        return [];
    const problem = broken.length > 0
        ? `Its JUnit XML is cut short or damaged, so some results are unknown: ${broken.slice(0, 5).join(', ')}`
        : undefined;
    return [...results.events(), { event: 'tests-done', task, complete: problem === undefined, problem }];
}

;// CONCATENATED MODULE: ./src/results/problems.ts


const isLint = ({ tool }) => ['Checkstyle', 'PMD', 'Lint'].includes(tool);
/** Problems by task. Those under `undefined` belong to the build as a whole. */
function problemsByTask(findings, tasks, around) {
    const failed = tasks.filter(({ outcome }) => outcome === 'failed').map(({ id }) => id);
    const byTask = new Map();
    for (const finding of findings) {
        const { tool, severity, file, line, column } = finding;
        const path = around.pathOf(file);
        const owner = ownerOf(finding, path, failed, around);
        // Compilers warn only when they happen to run, so their warnings count only if they fail a task.
        if (!isLint(finding) && (owner === undefined ? severity === 'warning' : !failed.includes(owner)))
            continue;
        const problem = path === undefined
            ? { tool, severity, message: around.relative(`${file}:${line}: ${finding.message}`) }
            : {
                tool,
                severity,
                message: around.relative(finding.message),
                place: { path, line, ...(column ? { column } : {}) },
            };
        getOrAdd(byTask, owner, () => new Map()).set(JSON.stringify(problem), problem);
    }
    return new Map([...byTask].map(([owner, unique]) => {
        const all = [...unique.values()];
        const errors = all.filter(({ severity }) => severity === 'error');
        const warnings = all.filter((each) => each.severity === 'warning' && (isLint(each) || errors.length === 0));
        return [owner, [...errors, ...warnings]];
    }));
}
function ownerOf(finding, path, failed, around) {
    const { task, tool } = finding;
    if (task !== undefined && (isLint(finding) || failed.includes(task)))
        return task;
    // Build logic compiles before there is any plan.
    if (tool === SCRIPT || failed.length === 0)
        return undefined;
    if (task !== undefined && finding.severity === 'warning')
        return task;
    // With --quiet there are no headings.
    const claimant = failed.find((id) => path !== undefined && around.claims(id, path));
    return claimant ?? task ?? (failed.length === 1 ? failed[0] : undefined);
}
/** Makes the paths and `file:` addresses in a text relative to a folder. */
function withoutRoot(text, root) {
    const slashed = root.replaceAll('\\', '/');
    const address = `file://${slashed.startsWith('/') ? '' : '/'}${slashed}/`;
    const prefix = root + (slashed === root ? '/' : '\\');
    return text
        .replaceAll(address, '')
        .replaceAll(encodeURI(address), '')
        .split(prefix)
        .reduce((done, rest) => done + (/[\w./-]/.test(done.slice(-1)) ? prefix : '') + rest);
}

;// CONCATENATED MODULE: ./src/results/rerun-command.ts

/** For a POSIX shell. */
function rerun_command_quoted(word) {
    // Nothing here is special inside double quotes, and they read better than an escaped apostrophe.
    if (word.includes("'") && !/["$`\\!]/.test(word))
        return `"${word}"`;
    return `'${word.replaceAll("'", String.raw `'\''`)}'`;
}
function plain(word) {
    return /^[\w:./-]+$/.test(word) ? word : rerun_command_quoted(word);
}
/**
 * The start of a command that is typed in the repository's root.
 *
 * @param directory Of the outermost build, from which the tasks of included builds can be named too.
 */
function gradleCommand(directory, hasWrapper) {
    if (directory === '')
        return hasWrapper ? './gradlew' : 'gradle';
    return `${hasWrapper ? plain(`./${directory}/gradlew`) : 'gradle'} -p ${plain(`./${directory}`)}`;
}
function rerunCommand(gradle, task, filter) {
    return `${gradle} ${plain(task)}${filter === undefined ? '' : ` --tests ${rerun_command_quoted(filter)}`}`;
}
/**
 * A pattern for `--tests` that is sure to match. It errs towards the whole class.
 *
 * @param started The class that Gradle started.
 * @param method As it is declared, if that is known.
 */
function filterFor(test, started, method) {
    if (!/^[\p{L}\p{N}_$.]+$/u.test(started))
        return undefined;
    // The build may run a suite's members only through the suite.
    if (outermost(test.className) !== started)
        return started;
    if (method === undefined)
        return test.className;
    // Gradle splits a pattern at dots to find the class. JUnit 4 matches a name along with its parameters.
    const indexed = test.name.startsWith(method) && !/^$|^\([^()]*\)(\[\d+\])*$/.test(test.name.slice(method.length));
    return `${test.className}.${method.replace(/[.\p{Cc}]/gu, '*')}${indexed ? '*' : ''}`;
}

;// CONCATENATED MODULE: ./src/results/inline-map.ts
// Kotlin numbers the lines of an inlined body past the end of the file, and explains them in the class's
// SourceDebugExtension attribute, in the format of JSR 45.
/**
 * Where a line was written and where it was called from.
 *
 * @param classFile Read as text, since the map is one constant in plain UTF-8.
 */
function originsOf(classFile, line) {
    const strata = classFile.slice(Math.max(0, classFile.indexOf('SMAP\n'))).split('\n*S ');
    const inStratum = (name) => lookUp(strata.find((each) => each.startsWith(`${name}\n`)) ?? '', line);
    return { body: inStratum('Kotlin'), call: inStratum('KotlinDebug') };
}
function lookUp(stratum, line) {
    const [files = '', lines = ''] = (stratum.split('\n*E', 1)[0] ?? '').split('\n*L\n');
    let id = '';
    for (const entry of lines.split('\n')) {
        const [, input, file, repeat = '1', output, step = '1'] = /^(\d+)(?:#(\d+))?(?:,(\d+))?:(\d+)(?:,(\d+))?$/.exec(entry) ?? [];
        id = file ?? id;
        const offset = Math.floor((line - Number(output)) / Number(step));
        if (!(offset >= 0 && offset < Number(repeat)))
            continue;
        const [, name, path] = new RegExp(`^\\+ ${id} (.+)\\n(.+)$`, 'm').exec(files) ?? [];
        if (name === undefined || path === undefined)
            return undefined;
        return { file: name, className: path.replaceAll('/', '.'), line: Number(input) + offset };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/results/sources.ts




const SOURCE = /\.(java|kt|groovy|scala)$/;
/** The files of the repository. */
class SourceTree {
    #all;
    #byName;
    #texts = new Map();
    #lineCounts = new Map();
    #read;
    /** @param read Gives an empty text for a file that cannot be read. */
    constructor(paths, read) {
        this.#all = new Set(paths);
        this.#byName = collections_groupBy(this.#all, baseName);
        this.#read = read;
    }
    has(path) {
        return this.#all.has(path);
    }
    named(name) {
        return this.#byName.get(name) ?? [];
    }
    /** Its lines end in `\n`, however they were saved. */
    text(path) {
        return getOrAdd(this.#texts, path, () => this.#read(path).replace(/\r\n?/g, '\n'));
    }
    lineCount(path) {
        return getOrAdd(this.#lineCounts, path, () => this.text(path).split('\n').length);
    }
}
/** Finds the source of a class as one task sees it. */
class Sources {
    tree;
    #task;
    #compilations = new Map();
    #files = new Map();
    /** @param compilations In the order of the class path. There are none if the model does not tell. */
    constructor(tree, task, compilations) {
        this.tree = tree;
        this.#task = task;
        compilations.forEach(({ sources, outputs }, rank) => {
            for (const path of sources)
                getOrAdd(this.#compilations, path, () => ({ rank, outputs }));
        });
    }
    /** @param fileName As a frame gives it. Without it, the class's declaration is looked for. */
    fileOf(className, fileName) {
        return getOrAdd(this.#files, `${className} ${fileName ?? ''}`, () => {
            const dot = className.lastIndexOf('.');
            const inPackage = (path) => packageOf(this.tree.text(path)) === className.slice(0, Math.max(0, dot));
            if (fileName !== undefined)
                return this.#best(this.tree.named(fileName).filter(inPackage));
            const declares = (path) => inPackage(path) && classLine(this.tree.text(path), className) !== undefined;
            const simple = className.slice(dot + 1).split('$', 1)[0] ?? '';
            const namesakes = ['java', 'kt', 'groovy', 'scala'].flatMap((type) => this.tree.named(`${simple}.${type}`));
            const compiled = (path) => this.#compilations.has(path);
            return (this.#best(namesakes.filter(compiled).filter(declares)) ??
                [...this.#compilations.keys()].find((path) => SOURCE.test(path) && declares(path)) ??
                this.#best(namesakes.filter(declares)));
        });
    }
    /** None if the frame is not the repository's. Two for an inlined body: its own line, then the call. */
    placesOf({ className, method, file, line }) {
        const path = file === undefined ? undefined : this.fileOf(className, file);
        if (path === undefined || line === undefined)
            return [];
        const text = this.tree.text(path);
        const origins = path.endsWith('.kt') ? originsOf(this.#classFile(path, className), line) : {};
        if (!origins.call) {
            const real = line <= this.tree.lineCount(path) ? line : methodLine(text, method);
            return real === undefined ? [] : [{ path, line: real }];
        }
        const { body, call } = origins;
        const bodyPath = body && this.fileOf(body.className, body.file);
        return [...(body && bodyPath ? [{ path: bodyPath, line: body.line }] : []), { path, line: call.line }];
    }
    #classFile(source, className) {
        const outputs = this.#compilations.get(source)?.outputs ?? [];
        return outputs
            .map((dir) => this.tree.text(joinPath(dir, `${className.replaceAll('.', '/')}.class`)))
            .join('');
    }
    /** The first on the class path, else the one whose folders are most like the task's path. A tie is no answer. */
    #best(paths) {
        const projects = this.#task.split(':').slice(1, -1);
        const scored = paths.map((path) => {
            const rank = this.#compilations.get(path)?.rank;
            const likeness = projects.filter((name) => path.split('/').includes(name)).length;
            return { path, score: rank === undefined ? likeness : Number.MAX_SAFE_INTEGER - rank };
        });
        const [first, second] = scored.sort((a, b) => b.score - a.score);
        return first?.score === second?.score ? undefined : first?.path;
    }
}

;// CONCATENATED MODULE: ./src/pipeline/diagnose.ts
// Adds to a verdict where and why things failed, and how to run them again.


















/** Exceptions that a build does not throw on purpose. */
const UNEXPECTED = /^(Caused by: )?(java|kotlin|groovy)\.(?!lang\.(RuntimeException|Exception|AssertionError)\b)/;
/** It never changes the verdict: if it fails, the report only says less. Secrets are masked either way. */
async function diagnose(session, work, report) {
    if (!(0,external_node_fs_namespaceObject.existsSync)(session.log))
        return masked(report, session.mask);
    const explained = await diagnose_explain(session, work.keys, report).catch((error) => ({
        ...report,
        notes: [...report.notes, `Ripple could not trace failures to their lines: ${messageOf(error)}`],
    }));
    return masked(explained, session.mask);
}
async function diagnose_explain(session, keys, report) {
    const { root, startedAt } = session;
    const output = await readOutput(session.log);
    const files = keys?.files.ids ?? (await takeSnapshot(root)).files;
    const tree = new SourceTree(files.keys(), (path) => textOf((0,external_node_path_namespaceObject.resolve)(root, path)));
    const portable = new Portable(root, {});
    const modelOf = (id) => keys?.graph.resolve([id])[0];
    const outputsOf = (id) => modelOf(id)?.outputs.map((path) => (0,external_node_path_namespaceObject.resolve)(root, path)) ?? [];
    const linters = report.tasks.filter(({ id, kind, outcome }) => kind === 'output' &&
        (outcome === 'failed' || outcome === 'executed') &&
        modelOf(id)?.role === 'verifies');
    const findings = [...output.findings];
    for (const { id } of linters)
        for (const file of await freshXml(outputsOf(id), startedAt))
            findings.push(...(await lintFindings(file)).map((finding) => ({ ...finding, task: id })));
    const { file, line = 1, message = '' } = report.failure ?? {};
    if (file !== undefined && !findings.some(({ tool }) => tool === SCRIPT))
        findings.push({ tool: SCRIPT, severity: 'error', message, file, line });
    const relative = (text) => withoutRoot(text, root);
    const problems = problemsByTask(findings, report.tasks, {
        relative,
        pathOf: (named) => [portable.path((0,external_node_path_namespaceObject.resolve)(root, named))].find((path) => tree.has(path)),
        claims: (id, path) => keys?.graph.resolve([id]).some((task) => keys.files.claimedBy(task).includes(path)) ?? false,
    });
    const directory = (0,external_node_fs_namespaceObject.realpathSync)(session.request.directory);
    const gradle = gradleCommand(portable.path(directory), (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(directory, 'gradlew')));
    const tasks = report.tasks.map(async (task) => {
        const sources = lazy(() => new Sources(tree, task.id, compilationsFor(modelOf(task.id), keys)));
        const failed = task.outcome === 'failed' || task.outcome === 'missing';
        const hasFailures = failed || task.classes.some(({ outcome }) => outcome === 'failed');
        return {
            ...task,
            classes: task.classes.map((result) => {
                const explainOne = (test) => explainTest(test, result.name, task, sources(), gradle);
                return { ...result, failures: result.failures.map(explainOne), flaky: result.flaky.map(explainOne) };
            }),
            reports: hasFailures ? await htmlReports(outputsOf(task.id), startedAt) : [],
            messages: task.messages.map(relative),
            problems: problems.get(task.id),
            rerun: failed ? rerunCommand(gradle, task.id) : undefined,
            trace: task.trace === undefined ? undefined : unexpected(relative(task.trace), sources()),
        };
    });
    return {
        ...report,
        failure: report.failure && { ...report.failure, message: relative(message) },
        tasks: await Promise.all(tasks),
        problems: report.conclusion === 'failure' ? problems.get(undefined) : undefined,
        scanUrl: output.scanUrl,
    };
}
function explainTest(test, started, task, sources, gradle) {
    const { method, ...location } = locate(test, sources);
    const filter = task.kind === 'output' ? undefined : filterFor(test, started, method);
    return {
        ...comparisonIn(test.message),
        ...test,
        ...location,
        method,
        rerun: rerunCommand(gradle, task.id, filter),
    };
}
function unexpected(trace, sources) {
    const thrown = parseTrace(trace);
    if (!UNEXPECTED.test(thrown[0]?.heading ?? ''))
        return undefined;
    return shorten(thrown, (frame) => {
        const [place] = sources.placesOf(frame);
        if (place)
            return `${place.path}:${place.line}`;
        return /\.gradle(\.kts)?$/.test(frame.file ?? '') ? `${frame.file ?? ''}:${frame.line ?? 1}` : undefined;
    });
}
/** What is compiled for a Test task, in the order of its class path. */
function compilationsFor(test, keys) {
    if (!test?.test || !keys)
        return [];
    const { graph, files } = keys;
    const compiles = (task) => task.role === 'compiles';
    const behind = (entry) => collections_closure(graph.writersAround(entry, test), (task) => (compiles(task) ? [] : graph.reads(task)));
    const ordered = new Set([
        ...test.test.classpath.flatMap((entry) => [...behind(entry)]),
        ...graph.feeders(test),
    ]);
    return [...ordered]
        .filter(compiles)
        .map((task) => ({ sources: files.claimedBy(task), outputs: task.outputs }));
}
async function readOutput(log) {
    const output = new BuildOutput();
    await readLog(log, (line) => {
        output.accept(line);
    });
    return output;
}
function textOf(path) {
    try {
        return decodeFile((0,external_node_fs_namespaceObject.readFileSync)(path));
    }
    catch {
        return '';
    }
}

;// CONCATENATED MODULE: ./src/pipeline/gather-results.ts



/**
 * What the verdict is to be drawn from: the executions, and the JUnit XML of tasks that no listener heard.
 * The names of tests are masked here already, since the ledger keeps those that fail.
 */
async function gatherResults(session, work, executions) {
    const mask = session.mask;
    const fromXml = await xmlResults(session, work, [...work.executions, ...executions]);
    const named = (event) => event.event === 'test' ? { ...event, name: mask(event.name) } : event;
    return [
        ...executions.map((execution) => ({ ...execution, events: execution.events.map(named) })),
        ...fromXml.map((events) => ({
            stage: 'final',
            // These name no real class, so anything may be in the name.
            events: events.map(named).map((event) => {
                if (event.event !== 'test')
                    return event;
                const className = mask(event.className ?? '');
                return { ...event, className, startedBy: className };
            }),
            failure: undefined,
        })),
    ];
}
async function xmlResults(session, { keys, plan }, executions) {
    if (!keys)
        return [];
    const { graph } = keys;
    const finishes = collections_groupBy(executions.flatMap(({ events }) => events).filter((event) => event.event === 'finish'), ({ task }) => task);
    const absolute = (paths) => paths.map((path) => (0,external_node_path_namespaceObject.resolve)(session.root, path));
    const others = new Set(absolute(graph.tasks.flatMap((task) => task.outputs)));
    const feeders = new Set(graph.tasks.flatMap((task) => [...graph.feeders(task)]));
    const failedBefore = new Set(plan.tasks.filter(({ reason }) => reason.kind === 'failed-before').map(({ id }) => id));
    const found = [];
    for (const task of graph.resolve([...finishes.keys()])) {
        if (task.kind !== 'output' || (task.role !== 'verifies' && task.role !== 'other'))
            continue;
        // XML that goes onto a class path is test data, and XML made from Test tasks' results is counted already.
        if (feeders.has(task) || graph.reads(task).some(({ kind }) => kind === 'test'))
            continue;
        const ended = (outcome) => finishes.get(task.id)?.some((each) => each.outcome === outcome) ?? false;
        const ran = ended('executed') || ended('failed');
        // Gradle reuses a report that was cut short like any other output, which must not turn it into a pass.
        const kept = !ran && ended('up-to-date') && failedBefore.has(task.id);
        if (!ran && !kept && !ended('from-cache'))
            continue;
        const files = await freshXml(absolute(task.outputs), kept ? 0 : session.startedAt, others);
        const events = await eventsInXml(task.id, files);
        const counted = ran ? events : events.filter((event) => event.event === 'tests-done' && !event.complete);
        if (counted.length > 0)
            found.push(counted);
    }
    return found;
}

;// CONCATENATED MODULE: ./src/pipeline/assess.ts







/**
 * Judges and explains what ran in this checkout, and uploads what it made.
 *
 * @param alone False if other jobs of the plan run at the same time.
 */
async function assess(session, work, executions, alone = true) {
    const { plan, keys } = work;
    const all = [...work.executions, ...(await gatherResults(session, work, executions))];
    const { rerun } = session.request;
    const tally = rerun && {
        repeat: rerun.repeat,
        problems: [],
        unmatched: [],
        tests: tallyOf(plan, all, session.mask),
    };
    const bare = { ...judge(plan, worstOfRepeats(all)), rerun: tally };
    const verdict = withHistory(bare, session.ledger, await failuresOnBase(session, bare));
    const [changed] = keys && all.length > 0 ? keys.files.changedIn(await session.snapshot()) : [];
    session.host.signal.throwIfAborted();
    // Outputs are filed under keys, which no longer describe files that have changed.
    if (keys && changed === undefined)
        await session.caching.saveOutputs(keys, alone);
    const notes = changed === undefined
        ? []
        : [
            `${changed} changed during the run, so no pass is recorded. If the build rewrites it and no test reads it, add it to \`ignore\`.`,
        ];
    return {
        report: await diagnose(session, work, {
            ...verdict,
            notes: [...verdict.notes, ...notes, ...session.caching.notes],
        }),
        // A failure outside any task, as in a hook, would not come again if all tasks were skipped.
        trusted: changed === undefined && !verdict.failure && !all.some((each) => each.strayFailure),
        doubted: [],
    };
}
/** For a job that ends before the report: its verdict, with what it took. */
function withCosts(session, work, report) {
    return {
        ...report,
        elapsedMs: Date.now() - session.startedAt,
        configurationMs: work.configurationMs,
        cache: session.caching.reportOn(report),
    };
}
async function failuresOnBase(session, verdict) {
    const { base, target } = session.request;
    const revision = base ?? target;
    if (revision === undefined || verdict.counts.tasksFailed + verdict.counts.testsFailed === 0)
        return undefined;
    const resolved = await resolveCommit(session.root, revision);
    if ('problem' in resolved)
        return undefined;
    const recorded = session.ledger.get('trees', session.coverageOf(await treeOf(session.root, resolved.commit)));
    return recorded ?? (base === undefined ? undefined : []);
}

;// CONCATENATED MODULE: ./src/base/shape.ts
// Checks that parsed JSON is what its reader expects. Fields that are not named may hold anything.
const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const shape_text = (value) => typeof value === 'string';
const flag = (value) => typeof value === 'boolean';
const number = (value) => Number.isFinite(value);
function oneOf(...values) {
    return (value) => values.includes(value);
}
function either(...shapes) {
    return (value) => shapes.some((shape) => shape(value));
}
function optional(shape) {
    return (value) => value === undefined || shape(value);
}
function listOf(shape) {
    return (value) => Array.isArray(value) && value.every((item) => shape(item));
}
function tuple(...shapes) {
    return (value) => Array.isArray(value) && shapes.every((shape, at) => shape(value[at]));
}
function recordOf(shape) {
    return (value) => isObject(value) && Object.values(value).every((item) => shape(item));
}
function fields(shapes) {
    const entries = Object.entries(shapes);
    return (value) => isObject(value) && entries.every(([name, shape]) => shape(value[name]));
}

;// CONCATENATED MODULE: ./src/store/pack-format.ts

const pack_format_VERSION = 1;
const pack_format_NEWLINE = 10;
/** How Gradle names the entries of its build cache. No other name ever becomes a path. */
const ENTRY_NAME = /^[0-9a-f]{32}$/;
/**
 * Gradle's name for an entry, and a checksum. The name alone would not do: a task that reads an undeclared
 * file makes different outputs under one name.
 */
function entryId(name, data) {
    return `${name}-${(0,external_node_crypto_namespaceObject.createHash)('sha256').update(data).digest('hex').slice(0, 32)}`;
}
const entryNameOf = (id) => id.slice(0, 32);
const isEntryId = (value) => typeof value === 'string' && /^[0-9a-f]{32}-[0-9a-f]{32}$/.test(value);
const isIntact = (id, data) => entryId(entryNameOf(id), data) === id;
const newPackName = () => (0,external_node_crypto_namespaceObject.randomBytes)(16).toString('hex');
const isPackName = (value) => typeof value === 'string' && /^[0-9a-f]{32}$/.test(value);
/** A line of JSON with `version` and a list of `[id, size]`, then the bytes of those entries. */
function encodePack(entries) {
    const listed = [...entries].map(([id, data]) => [id, data.length]);
    const header = `${JSON.stringify({ version: pack_format_VERSION, entries: listed })}\n`;
    return Buffer.concat([Buffer.from(header), ...entries.values()]);
}
/** The entries by id, if every one is intact. Otherwise what is wrong. */
function decodePack(pack) {
    let offset = pack.indexOf(pack_format_NEWLINE) + 1;
    let header;
    try {
        header = JSON.parse(new TextDecoder().decode(pack.subarray(0, offset)));
    }
    catch {
        return 'it is damaged (no header)';
    }
    if (typeof header?.version === 'number' && header.version > pack_format_VERSION)
        return `a newer Ripple wrote it (format ${header.version})`;
    if (header?.version !== pack_format_VERSION || !Array.isArray(header.entries))
        return 'it is damaged (bad header)';
    const entries = new Map();
    for (const row of header.entries) {
        const [id, size] = Array.isArray(row) ? row : [];
        if (!isEntryId(id) || typeof size !== 'number')
            return 'it is damaged (bad header)';
        const data = pack.subarray(offset, (offset += size));
        if (!isIntact(id, data))
            return 'it is damaged (wrong checksum)';
        entries.set(id, data);
    }
    return offset === pack.length ? entries : 'it is damaged (wrong length)';
}

;// CONCATENATED MODULE: ./src/pipeline/document-shapes.ts
// A digest shows damage, but not that another build of Ripple gave a file another layout.


const texts = listOf(shape_text);
const maybeText = optional(shape_text);
const maybeNumber = optional(number);
const numbers = (...names) => fields(Object.fromEntries(names.map((name) => [name, number])));
const reason = either(fields({ kind: oneOf('changed'), changes: listOf(fields({ label: shape_text, how: shape_text })) }), fields({ kind: oneOf('reaches'), chain: listOf(fields({ title: shape_text })) }), fields({ kind: (kind) => shape_text(kind) && kind !== 'changed' && kind !== 'reaches' }));
const place = optional(fields({ path: shape_text, line: number }));
const problems = optional(listOf(fields({ tool: shape_text, severity: shape_text, message: shape_text, place })));
const failures = listOf(fields({
    ...{ className: shape_text, name: shape_text, displayName: shape_text, message: shape_text, trace: shape_text, attempts: texts },
    ...{ expected: maybeText, actual: maybeText, shortTrace: maybeText, rerun: maybeText },
    ...{ place, thrownAt: place },
}));
const classResult = fields({
    name: shape_text,
    outcome: oneOf('passed', 'failed', 'flaky', 'empty', 'unfinished', 'not-run'),
    reason,
    ms: number,
    tests: numbers('passed', 'failed', 'skipped'),
    failures,
    flaky: failures,
});
const taskResult = fields({
    id: shape_text,
    outcome: oneOf(...['executed', 'up-to-date', 'from-cache', 'no-source', 'skipped'], ...['failed', 'not-run', 'blocked', 'missing']),
    classes: listOf(classResult),
    ...{ reason, ms: number, messages: texts, ranThrough: flag, dependsOn: texts, reports: texts },
    ...{ problems, rerun: maybeText, trace: maybeText },
});
const assessment = fields({
    report: fields({
        conclusion: oneOf('success', 'failure'),
        tasks: listOf(taskResult),
        failure: optional(fields({ message: shape_text })),
        cache: optional(numbers('hits', 'restoredBytes', 'storedBytes', 'spentMs', 'savedMs')),
        ...{ elapsedMs: number, audit: texts, notes: texts, problems, scanUrl: maybeText },
    }),
    trusted: flag,
    doubted: texts,
});
const plannedTask = fields({
    action: oneOf('run', 'prepare', 'skip'),
    classes: optional(listOf(fields({ name: shape_text, key: shape_text, files: texts, run: flag, reason, ms: maybeNumber }))),
    ...{ id: shape_text, kind: shape_text, key: maybeText, reason, ms: maybeNumber, classCount: maybeNumber },
    ...{ dependsOn: texts, finalizers: texts },
});
const share = fields({
    tasks: listOf(fields({ id: shape_text, owned: flag, classes: optional(texts) })),
    estimatedMs: number,
});
const isPlan = fields({
    plan: fields({ tasks: listOf(plannedTask), base: maybeText, notes: texts }),
    settings: fields({
        ...{ tasks: texts, directory: shape_text, scope: shape_text, cache: shape_text, retries: number },
        ...{ base: maybeText, target: maybeText, ignore: texts, alwaysRun: texts, volatile: texts, logic: texts },
    }),
    sharding: fields({ shards: listOf(share), after: optional(share) }),
    preparation: assessment,
    facts: optional(recordOf(recordOf(shape_text))),
    ...{ filtered: texts, coverage: maybeText, commit: maybeText, salt: shape_text },
});
const isResult = fields({
    found: either(shape_text, assessment),
    index: listOf(either(tuple(oneOf('makes'), shape_text, listOf(isEntryId)), tuple(oneOf('entries'), shape_text, fields({ pack: isPackName, size: number })), tuple(oneOf('packs'), shape_text, number))),
    ...{ plan: shape_text, commit: maybeText, shard: number, startedAt: number },
});

;// CONCATENATED MODULE: ./src/pipeline/documents.ts
// The files that pass between the jobs of a plan.

/** A rerun's plan has its own version, since a reader of version 1 would drop the failures that stand. */
const documents_VERSION = { usual: 1, rerun: 2 };
function salted(salt, parts) {
    return digestOf([salt, ...parts]);
}
/** JSON, with a digest that shows damage. It is no defence against forgery. */
function seal(kind, content) {
    const digest = digestOfBytes(JSON.stringify(content));
    const version = 'settings' in content && content.settings.rerun ? documents_VERSION.rerun : documents_VERSION.usual;
    return `${JSON.stringify({ version, digest, [kind]: content })}\n`;
}
/** Each gives a text if the file cannot be used, which completes "The file ...". */
const openPlan = (text) => documents_open(text, 'plan');
const openResult = (text) => documents_open(text, 'result');
function documents_open(text, kind) {
    const damaged = 'is damaged or cut short';
    let stored;
    try {
        stored = JSON.parse(text);
    }
    catch {
        return damaged;
    }
    const { version, digest, [kind]: content } = Object(stored);
    const newest = kind === 'plan' ? documents_VERSION.rerun : documents_VERSION.usual;
    if (typeof version === 'number' && version > newest)
        return `is from a newer Ripple (format ${version})`;
    if ((version !== documents_VERSION.usual && version !== newest) || content === undefined)
        return damaged;
    return digest === digestOfBytes(JSON.stringify(content)) ? { digest, content } : damaged;
}

;// CONCATENATED MODULE: ./src/pipeline/plan-folder.ts
// The folder that holds a plan and the results of its shards.







const PLAN_FILE = 'ripple-plan';
const RESULT_FILE = /^result-([1-9]\d*)-([1-9]\d*)$/;
const IGNORED = `/.gitignore\n/${PLAN_FILE}\n/result-[1-9]*-[1-9]*\n`;
const MOST_BYTES = 256 << 20;
const TOO_LARGE = `is larger than the limit of ${MOST_BYTES >> 20} MiB`;
function resultFileOf(shard, attempt) {
    return `result-${shard}-${attempt}`;
}
const isOurs = (name) => name === PLAN_FILE || RESULT_FILE.test(name);
async function writing(dir, work) {
    try {
        await work();
    }
    catch (error) {
        const fix = codeOf(error) === 'ENOSPC' ? 'Free some space' : 'Name a folder that you can write to';
        throw new UsageError(`Cannot write to ${dir} (${messageOf(error)}). ${fix}.`);
    }
}
/** Makes the folder, or removes an earlier plan and its results from it. */
function clearFolder(dir) {
    return writing(dir, async () => {
        await (0,promises_namespaceObject.mkdir)(dir, { recursive: true });
        for (const name of (await (0,promises_namespaceObject.readdir)(dir)).filter(isOurs))
            await (0,promises_namespaceObject.rm)((0,external_node_path_namespaceObject.join)(dir, name));
    });
}
/** Inside the repository the file is also hidden from git, so that no later run takes it for a change. */
async function writeInto(dir, root, name, text) {
    const fits = Buffer.byteLength(text) <= MOST_BYTES;
    await writing(dir, async () => {
        // Even an empty result keeps that of an earlier attempt from counting.
        await (0,promises_namespaceObject.writeFile)((0,external_node_path_namespaceObject.join)(dir, name), fits ? text : '');
        if ((await (0,promises_namespaceObject.realpath)(dir)).startsWith(root + external_node_path_namespaceObject.sep) && !(await (0,promises_namespaceObject.readdir)(dir)).includes('.gitignore'))
            await (0,promises_namespaceObject.writeFile)((0,external_node_path_namespaceObject.join)(dir, '.gitignore'), IGNORED);
    });
    if (!fits)
        throw new UsageError(`The file ${name} ${TOO_LARGE}. Run fewer tasks in one job.`);
}
async function withoutPlanFiles(snapshot, root, dir) {
    const real = await (0,promises_namespaceObject.realpath)(dir);
    const ours = new Set((await (0,promises_namespaceObject.readdir)(real)).filter(isOurs).map((name) => (0,external_node_path_namespaceObject.relative)(root, (0,external_node_path_namespaceObject.join)(real, name)).replaceAll(external_node_path_namespaceObject.sep, '/')));
    return {
        files: new Map([...snapshot.files].filter(([path]) => !ours.has(path))),
        untracked: new Set([...snapshot.untracked].filter((path) => !ours.has(path))),
    };
}
/** A text completes "The file ...". A shell or an editor may have saved it again in another encoding. */
async function readDocument(path, open, shape) {
    if ((await (0,promises_namespaceObject.stat)(path)).size > MOST_BYTES)
        return TOO_LARGE;
    const opened = open(decodeFile(await (0,promises_namespaceObject.readFile)(path)));
    return typeof opened === 'string' || shape(opened.content) ? opened : 'has a layout that is not known';
}
async function readPlan(dir) {
    const opened = await readDocument((0,external_node_path_namespaceObject.join)(dir, PLAN_FILE), openPlan, isPlan).catch((error) => {
        const absent = ['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? '');
        throw new UsageError(`${absent ? `There is no plan in ${dir}` : `Cannot read the plan (${messageOf(error)})`}. Write one with: ripple plan --out DIR`);
    });
    if (typeof opened !== 'string')
        return opened;
    throw new UsageError(`The plan in ${dir} ${opened}. Plan again, with the same version of Ripple in every job.`);
}
/** The root of the planned build, in the repository that holds a folder. */
async function plannedDirectory(dir, from) {
    const { settings } = (await readPlan(dir)).content;
    return (0,external_node_path_namespaceObject.resolve)(await findRoot(from), settings.directory);
}
/** 0 if the shard has no result. */
async function lastAttempt(dir, shard) {
    const found = (await (0,promises_namespaceObject.readdir)(dir).catch(() => [])).map((name) => RESULT_FILE.exec(name));
    return Math.max(0, ...found.map((match) => (Number(match?.[1]) === shard ? Number(match?.[2]) : 0)));
}
/** A shard's newest result, or why it does not count. An older one never stands in for it. */
async function readResult(dir, plan, shard) {
    const attempt = await lastAttempt(dir, shard);
    if (attempt === 0)
        return `Shard ${shard} left no result: it did not start, or did not come to its end. Run it again.`;
    const problem = (text) => `The result of shard ${shard} ${text}. Run that shard again.`;
    const file = (0,external_node_path_namespaceObject.join)(dir, resultFileOf(shard, attempt));
    const opened = await readDocument(file, openResult, isResult).catch(() => 'cannot be read');
    if (typeof opened === 'string')
        return problem(opened);
    const result = opened.content;
    if (result.plan !== plan.digest)
        return problem('belongs to another plan');
    if (result.shard !== shard)
        return problem(`is that of shard ${result.shard}`);
    // A shard that refused to run says why itself.
    if (result.commit !== plan.content.commit && typeof result.found !== 'string')
        return problem('belongs to another commit');
    return result;
}

;// CONCATENATED MODULE: external "node:v8"
const external_node_v8_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:v8");
;// CONCATENATED MODULE: ./src/bytecode/format-error.ts
/** A class file or a jar is malformed, too new, or beyond a limit that guards against hostile input. */
class ClassFormatError extends Error {
}

;// CONCATENATED MODULE: ./src/bytecode/cursor.ts

/** Reads big-endian values from one range of a class file, and never outside it. */
class Cursor {
    bytes;
    position;
    end;
    constructor(bytes, position, end) {
        this.bytes = bytes;
        this.position = position;
        this.end = end;
    }
    u1() {
        return this.bytes[this.skip(1)] ?? 0;
    }
    u2() {
        return u2At(this.bytes, this.skip(2));
    }
    s2() {
        return (this.u2() << 16) >> 16;
    }
    s4() {
        return (this.u2() << 16) | this.u2();
    }
    u4() {
        return this.s4() >>> 0;
    }
    /** Returns where the skipped bytes start. */
    skip(length) {
        const start = this.position;
        if (length > this.end - start)
            throw new ClassFormatError(`data ends too soon at byte ${start}`);
        this.position = start + length;
        return start;
    }
    take(length) {
        return new Cursor(this.bytes, this.skip(length), this.position);
    }
    expectEnd() {
        if (this.position !== this.end)
            throw new ClassFormatError(`surplus data at byte ${this.position}`);
    }
}
/** For positions that a cursor has already passed, and so checked. */
function u2At(bytes, position) {
    return ((bytes[position] ?? 0) << 8) | (bytes[position + 1] ?? 0);
}

;// CONCATENATED MODULE: ./src/bytecode/modified-utf8.ts

/** Throws unless the range is well formed. */
function checkModifiedUtf8(bytes, start, end) {
    for (let at = start; at < end; at++) {
        const lead = bytes[at] ?? 0;
        if (lead > 0 && lead < 0x80)
            continue;
        const last = at + (lead < 0xe0 ? 1 : 2);
        if (lead < 0xc0 || lead >= 0xf0 || last >= end)
            throw malformed(at);
        while (at < last)
            if (((bytes[++at] ?? 0) & 0xc0) !== 0x80)
                throw malformed(at);
    }
}
/** Decodes a checked range. Node's own decoder would turn NUL and every surrogate into U+FFFD. */
function decodeModifiedUtf8(bytes, start, end) {
    const units = Buffer.allocUnsafe(2 * (end - start));
    let length = 0;
    for (let at = start; at < end;) {
        let unit = bytes[at++] ?? 0;
        if (unit >= 0x80) {
            const following = unit < 0xe0 ? 1 : 2;
            unit &= 0x3f >> following;
            for (let i = 0; i < following; i++)
                unit = (unit << 6) | ((bytes[at++] ?? 0) & 0x3f);
        }
        length = units.writeUInt16LE(unit, length);
    }
    return units.toString('utf16le', 0, length);
}
function malformed(position) {
    return new ClassFormatError(`malformed text at byte ${position}`);
}

;// CONCATENATED MODULE: ./src/bytecode/constant-pool.ts



const Tag = {
    Utf8: 1,
    Integer: 3,
    Float: 4,
    Long: 5,
    Double: 6,
    Class: 7,
    String: 8,
    Field: 9,
    Method: 10,
    InterfaceMethod: 11,
    NameAndType: 12,
    MethodHandle: 15,
    MethodType: 16,
    Dynamic: 17,
    InvokeDynamic: 18,
    Module: 19,
    Package: 20,
};
/** Sets of tags, one bit for each. */
const Kind = {
    text: kindOf(Tag.Utf8),
    class: kindOf(Tag.Class),
    nameAndType: kindOf(Tag.NameAndType),
    field: kindOf(Tag.Field),
    method: kindOf(Tag.Method, Tag.InterfaceMethod),
    handle: kindOf(Tag.MethodHandle),
    callSite: kindOf(Tag.InvokeDynamic),
    fieldValue: kindOf(Tag.Integer, Tag.Float, Tag.Long, Tag.Double, Tag.String),
    loadable: kindOf(Tag.Integer, Tag.Float, Tag.Long, Tag.Double, Tag.String) |
        kindOf(Tag.Class, Tag.MethodHandle, Tag.MethodType, Tag.Dynamic),
};
function kindOf(...tags) {
    return tags.reduce((kind, tag) => kind | (1 << tag), 0);
}
/** By tag. A Utf8 entry states its own size. */
const ENTRY_SIZES = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];
/** Entries stay in the file's bytes. Links between them are checked once, so following one needs no check. */
class ConstantPool {
    bytes;
    count;
    #offsets;
    #texts;
    #glossary;
    constructor(input, glossary) {
        this.#glossary = glossary;
        this.bytes = input.bytes;
        this.count = input.u2();
        this.#offsets = new Array(this.count).fill(0);
        this.#texts = new Array(this.count);
        for (let index = 1; index < this.count; index++) {
            const tag = input.u1();
            this.#offsets[index] = input.position;
            if (tag === Tag.Utf8) {
                const start = input.skip(input.u2());
                checkModifiedUtf8(this.bytes, start, input.position);
                continue;
            }
            const size = ENTRY_SIZES[tag];
            if (!size)
                throw new ClassFormatError(`unknown constant tag ${tag}`);
            input.skip(size);
            if (size === 8 && ++index === this.count)
                throw new ClassFormatError('the last constant is cut off');
        }
        for (let index = 1; index < this.count; index++)
            this.#checkLinks(index);
    }
    /** Zero where there is no entry. */
    tag(index) {
        const offset = this.offset(index);
        return offset === 0 ? 0 : (this.bytes[offset - 1] ?? 0);
    }
    /** Where the entry's content starts, after its tag. */
    offset(index) {
        return this.#offsets[index] ?? 0;
    }
    expect(index, kind) {
        if (((1 << this.tag(index)) & kind) === 0) {
            throw new ClassFormatError(`constant ${index} is missing or of the wrong kind`);
        }
        return index;
    }
    first(index) {
        return u2At(this.bytes, this.offset(index));
    }
    second(index) {
        return u2At(this.bytes, this.offset(index) + 2);
    }
    handleKind(index) {
        return this.bytes[this.offset(index)] ?? 0;
    }
    handleTarget(index) {
        return u2At(this.bytes, this.offset(index) + 1);
    }
    /** The index of the descriptor of a field, method, call site or dynamic constant. */
    descriptorOf(index) {
        return this.second(this.second(index));
    }
    text(index) {
        return this.entry(index).value;
    }
    entry(index) {
        return (this.#texts[index] ??= this.#decode(index));
    }
    className(index) {
        return this.text(this.first(this.expect(index, Kind.class)));
    }
    #decode(index) {
        const start = this.offset(this.expect(index, Kind.text)) + 2;
        return this.#glossary.text(this.bytes, start, start + this.first(index));
    }
    #checkLinks(index) {
        switch (this.tag(index)) {
            case Tag.Class:
            case Tag.String:
            case Tag.MethodType:
            case Tag.Module:
            case Tag.Package:
                this.expect(this.first(index), Kind.text);
                break;
            case Tag.Field:
            case Tag.Method:
            case Tag.InterfaceMethod:
                this.expect(this.first(index), Kind.class);
                this.expect(this.second(index), Kind.nameAndType);
                break;
            case Tag.NameAndType:
                this.expect(this.first(index), Kind.text);
                this.expect(this.second(index), Kind.text);
                break;
            case Tag.Dynamic:
            case Tag.InvokeDynamic:
                this.expect(this.second(index), Kind.nameAndType);
                break;
            case Tag.MethodHandle: {
                const kind = this.handleKind(index);
                if (kind < 1 || kind > 9)
                    throw new ClassFormatError(`unknown kind of method handle ${kind}`);
                this.expect(this.handleTarget(index), kind <= 4 ? Kind.field : Kind.method);
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/bytecode/type-targets.ts

/** Sizes of the targets that hold no code offset, by target type (JVMS 4.7.20). */
const PLAIN_SIZES = new Map([
    [0x00, 1],
    [0x01, 1],
    [0x10, 2],
    [0x11, 2],
    [0x12, 2],
    [0x13, 0],
    [0x14, 0],
    [0x15, 0],
    [0x16, 1],
    [0x17, 2],
    [0x42, 2],
]);
const LOCAL_VARIABLE = 0x40;
const RESOURCE_VARIABLE = 0x41;
const INSTANCEOF = 0x43;
const CAST = 0x47;
const LAST_TYPE_ARGUMENT = 0x4b;
/** Hashes the part of a type annotation that says which type it is on. */
function hashTypeTarget(input, hasher, instructions) {
    const target = hasher.u1(input.u1());
    const size = PLAIN_SIZES.get(target);
    if (size !== undefined) {
        hasher.raw(input.skip(size), size);
    }
    else if (target === LOCAL_VARIABLE || target === RESOURCE_VARIABLE) {
        for (let ranges = hasher.u2(input.u2()); ranges > 0; ranges--) {
            const start = input.u2();
            hasher.u4(placeOf(start, instructions));
            hasher.u4(placeOf(start + input.u2(), instructions));
            hasher.u2(input.u2());
        }
    }
    else if (target >= INSTANCEOF && target <= LAST_TYPE_ARGUMENT) {
        hasher.u4(placeOf(input.u2(), instructions));
        if (target >= CAST)
            hasher.u1(input.u1());
    }
    else {
        throw new ClassFormatError(`unknown target of a type annotation ${target}`);
    }
    const pathSize = 2 * hasher.u1(input.u1());
    hasher.raw(input.skip(pathSize), pathSize);
}
/**
 * The JVM does not check these offsets, so a class with a stale one runs. Such an offset is kept, as a
 * negative number that no instruction has.
 */
function placeOf(offset, instructions) {
    return instructions?.find(offset) ?? ~offset;
}

;// CONCATENATED MODULE: ./src/bytecode/annotations.ts



const MAX_DEPTH = 128;
/** Kotlin keeps line numbers and local variable names in these. */
const DEBUG_ANNOTATIONS = new Set([
    'kotlin/jvm/internal/SourceDebugExtension',
    'kotlin/coroutines/jvm/internal/DebugMetadata',
]);
/** Its strings name every member and type of the class, and would open them all to reflection. */
const KOTLIN_METADATA = 'kotlin/Metadata';
const FEATURE_NAME = 'org/spockframework/runtime/model/FeatureMetadata.name';
const NUMBER_KINDS = new Map([
    ...['B', 'C', 'I', 'S', 'Z'].map((letter) => [letter, kindOf(Tag.Integer)]),
    ['F', kindOf(Tag.Float)],
    ['J', kindOf(Tag.Long)],
    ['D', kindOf(Tag.Double)],
]);
class AnnotationReader {
    #context;
    #input;
    constructor(context, input) {
        this.#context = context;
        this.#input = input;
    }
    /**
     * Each annotation is hashed as an attribute of its own, so that an attribute with nothing but debug
     * annotations leaves no trace. Returns whether there was any other.
     */
    declarations(attributeName, findings) {
        const { hasher } = this.#context;
        let found = false;
        for (let count = this.#input.u2(); count > 0; count--) {
            const start = hasher.start();
            hasher.constant(attributeName, Kind.text);
            const type = this.#type();
            const isDebug = DEBUG_ANNOTATIONS.has(type);
            this.#elements(type, isDebug ? {} : findings, 0);
            if (isDebug)
                hasher.discard(start);
            else
                found = true;
        }
        return found;
    }
    parameters(findings) {
        const { hasher } = this.#context;
        for (let parameters = hasher.u1(this.#input.u1()); parameters > 0; parameters--) {
            for (let count = hasher.u2(this.#input.u2()); count > 0; count--) {
                this.#elements(this.#type(), findings, 0);
            }
        }
    }
    /** Returns whether there was any. */
    typeUses(findings, instructions) {
        const { hasher } = this.#context;
        const count = hasher.u2(this.#input.u2());
        for (let i = 0; i < count; i++) {
            hashTypeTarget(this.#input, hasher, instructions);
            this.#elements(this.#type(), findings, 0);
        }
        return count > 0;
    }
    /** Returns the pool index of a string. */
    value(findings, depth = 0) {
        if (depth > MAX_DEPTH)
            throw new ClassFormatError('annotations nest too deeply');
        const { hasher, pool, symbols } = this.#context;
        const { references } = findings;
        const letter = String.fromCharCode(hasher.u1(this.#input.u1()));
        switch (letter) {
            case 's': {
                const text = this.#text();
                if (!findings.withoutStrings)
                    references?.string(pool.text(text));
                return text;
            }
            case 'e': {
                const enumType = this.#text();
                references?.signature(enumType);
                this.#text();
                break;
            }
            case 'c':
                for (const name of symbols.classesIn(this.#text()))
                    references?.literal(name);
                break;
            case '@':
                this.#elements(this.#type(), findings, depth + 1);
                break;
            case '[':
                for (let count = hasher.u2(this.#input.u2()); count > 0; count--)
                    this.value(findings, depth + 1);
                break;
            default: {
                const kind = NUMBER_KINDS.get(letter);
                if (!kind)
                    throw new ClassFormatError(`unknown kind of annotation value ${JSON.stringify(letter)}`);
                hasher.constant(this.#input.u2(), kind);
            }
        }
        return undefined;
    }
    #elements(type, findings, depth) {
        const { hasher, pool, budget } = this.#context;
        findings.references?.annotation(type);
        const inner = type === KOTLIN_METADATA ? { ...findings, withoutStrings: true } : findings;
        for (let count = hasher.u2(this.#input.u2()); count > 0; count--) {
            const element = `${type}.${pool.text(this.#text())}`;
            budget.spend(element.length);
            findings.elements?.add(element);
            const text = this.value(inner, depth);
            if (element === FEATURE_NAME && text !== undefined)
                findings.titles?.push(pool.text(text));
        }
    }
    #type() {
        const [type] = this.#context.symbols.classesIn(this.#text());
        if (type === undefined)
            throw new ClassFormatError('the type of an annotation is no class');
        return type;
    }
    #text() {
        return this.#context.hasher.constant(this.#input.u2(), Kind.text);
    }
}

;// CONCATENATED MODULE: ./src/bytecode/attributes.ts


/** Reads a table of attributes. Their number is not hashed, since some leave no trace. */
function readAttributes(input, context, owner) {
    const { hasher, pool } = context;
    const common = { signature: 0, annotated: false };
    for (let count = input.u2(); count > 0; count--) {
        const nameIndex = input.u2();
        const name = pool.text(nameIndex);
        const body = input.take(input.u4());
        if (name === 'RuntimeVisibleAnnotations') {
            if (new AnnotationReader(context, body).declarations(nameIndex, owner))
                common.annotated = true;
        }
        else if (name === 'RuntimeInvisibleAnnotations') {
            new AnnotationReader(context, body).declarations(nameIndex, {});
        }
        else {
            const start = hasher.start();
            hasher.constant(nameIndex, Kind.text);
            const handling = owner.special?.(name, body) ?? 'other';
            if (handling === 'dropped') {
                hasher.discard(start);
                continue;
            }
            if (handling === 'other')
                readCommon(name, body, context, owner, common);
        }
        body.expectEnd();
    }
    // Every attribute starts with the tag of its name, which is never 0.
    hasher.u1(0);
    return common;
}
function skipAttributes(input) {
    for (let count = input.u2(); count > 0; count--) {
        input.skip(2);
        input.skip(input.u4());
    }
}
/** Hashes a list of classes and returns their names. */
function readClassList(input, { hasher, pool }) {
    const names = [];
    for (let count = hasher.u2(input.u2()); count > 0; count--) {
        names.push(pool.className(hasher.constant(input.u2(), Kind.class)));
    }
    return names;
}
function readCommon(name, body, context, { references, instructions }, common) {
    const { hasher } = context;
    switch (name) {
        case 'Signature':
            common.signature = hasher.constant(body.u2(), Kind.text);
            references.signature(common.signature);
            break;
        case 'RuntimeVisibleTypeAnnotations':
            if (new AnnotationReader(context, body).typeUses({ references }, instructions))
                common.annotated = true;
            break;
        case 'RuntimeInvisibleTypeAnnotations':
            new AnnotationReader(context, body).typeUses({}, instructions);
            break;
        default: {
            const length = hasher.u4(body.end - body.position);
            hasher.raw(body.skip(length), length);
        }
    }
}

;// CONCATENATED MODULE: ./src/bytecode/bootstrap-table.ts


/** Dynamic constants may take each other as arguments. A cycle runs into this limit too. */
const bootstrap_table_MAX_DEPTH = 256;
function readBootstrapTable(input, pool) {
    const table = [];
    for (let entries = input.u2(); entries > 0; entries--) {
        const handle = pool.expect(input.u2(), Kind.handle);
        const values = [];
        for (let count = input.u2(); count > 0; count--)
            values.push(pool.expect(input.u2(), Kind.loadable));
        table.push({ handle, arguments: values });
    }
    input.expectEnd();
    return table;
}
/** `depth` counts the bootstrap methods through which this one was reached. */
function bootstrapAt(table, position, depth) {
    const bootstrap = table[position];
    if (!bootstrap)
        throw new ClassFormatError(`bootstrap method ${position} is missing`);
    if (depth > bootstrap_table_MAX_DEPTH)
        throw new ClassFormatError('dynamic constants form a cycle or nest too deeply');
    return bootstrap;
}

;// CONCATENATED MODULE: ./src/bytecode/budget.ts

/** Roughly in bytes handled. No class of the JDK or of Gradle reaches it. */
const LIMIT = 2 ** 28;
/**
 * Bounds the work spent on one class. Two bytes can name a constant of 64 KB, so the size of the file
 * bounds neither time nor memory.
 */
class Budget {
    #left = LIMIT;
    spend(amount) {
        this.#left -= amount;
        if (this.#left < 0)
            throw new ClassFormatError('its constants expand beyond the limit');
    }
}

;// CONCATENATED MODULE: ./src/bytecode/unique-list.ts
/** Most lists are empty, and a build has millions of them. */
const NONE = [];
/** Up to this length, a search is faster than making a Set. */
const SHORT = 16;
/** A list without duplicates, in the order of first addition. */
class UniqueList {
    #items = [];
    #index;
    /** Returns whether it was new. */
    add(item) {
        if (this.#index ? this.#index.has(item) : this.#items.includes(item))
            return false;
        if (this.#items.push(item) > SHORT)
            (this.#index ??= new Set(this.#items)).add(item);
        return true;
    }
    addAll(items) {
        for (const item of items)
            this.add(item);
        return this;
    }
    toArray() {
        return compact(this.#items);
    }
}
/** A copy for keeping, which has no room to grow. */
function compact(items) {
    return items.length === 0 ? NONE : items.slice();
}
/** A list without duplicates and further items. It is that list itself if none of them is new. */
function joined(first, second) {
    if (second.length === 0)
        return first;
    const all = new UniqueList().addAll(first).addAll(second).toArray();
    return all.length === first.length ? first : all;
}

;// CONCATENATED MODULE: ./src/bytecode/fields.ts



/** A field has no hash or references of its own: both go to the header. */
function readField(input, context, references) {
    const { hasher, pool, symbols } = context;
    hasher.u2(input.u2());
    const name = pool.text(hasher.constant(input.u2(), Kind.text));
    const types = references.signature(hasher.constant(input.u2(), Kind.text));
    const { signature, annotated } = readAttributes(input, context, {
        references,
        special(attribute, body) {
            if (attribute !== 'ConstantValue')
                return 'other';
            references.value(hasher.constant(body.u2(), Kind.fieldValue));
            return 'hashed';
        },
    });
    const generic = signature === 0 ? NONE : symbols.classesIn(signature);
    return { name, signatureTypes: joined(types, generic), annotated };
}
function readRecordComponents(input, context, references) {
    const { hasher } = context;
    for (let count = hasher.u2(input.u2()); count > 0; count--) {
        hasher.constant(input.u2(), Kind.text);
        references.signature(hasher.constant(input.u2(), Kind.text));
        readAttributes(input, context, { references });
    }
}

;// CONCATENATED MODULE: ./src/bytecode/signatures.ts

const signatures_MAX_DEPTH = 256;
const signatures_PRIMITIVES = 'BCDFIJSZV';
/** The classes in a descriptor or a generic signature of any kind. A name may occur more than once. */
function classesIn(signature) {
    return new SignatureParser(signature).parse().classes;
}
/** The classes among the type arguments of the supertypes in a class's generic signature. */
function supertypeArgumentsIn(signature) {
    return new SignatureParser(signature).parse().typeArguments;
}
/** One grammar for fields, methods and classes, of which descriptors are a subset. */
class SignatureParser {
    classes = [];
    typeArguments = [];
    #text;
    #at = 0;
    constructor(text) {
        this.#text = text;
    }
    parse() {
        if (this.#accept('<'))
            this.#typeParameters();
        if (this.#accept('('))
            while (!this.#accept(')'))
                this.#type(0);
        do {
            this.#accept('^');
            this.#type(0);
        } while (this.#at < this.#text.length);
        return this;
    }
    #typeParameters() {
        while (!this.#accept('>')) {
            this.#skipPast(':');
            if (this.#text[this.#at] !== ':')
                this.#type(0);
            while (this.#accept(':'))
                this.#type(0);
        }
        this.typeArguments.length = 0;
    }
    #type(depth) {
        if (depth > signatures_MAX_DEPTH)
            throw this.#malformed();
        while (this.#text[this.#at] === '[')
            this.#at++;
        const letter = this.#text[this.#at++];
        if (letter === 'L')
            this.#classType(depth);
        else if (letter === 'T')
            this.#skipPast(';');
        else if (letter === undefined || !signatures_PRIMITIVES.includes(letter))
            throw this.#malformed();
    }
    #classType(depth) {
        let name = this.#name();
        for (let nesting = 0; nesting < signatures_MAX_DEPTH; nesting++) {
            this.classes.push(name);
            if (depth > 0)
                this.typeArguments.push(name);
            if (this.#accept('<'))
                while (!this.#accept('>'))
                    this.#typeArgument(depth + 1);
            if (this.#accept(';'))
                return;
            if (!this.#accept('.'))
                break;
            name += `$${this.#name()}`;
        }
        throw this.#malformed();
    }
    #typeArgument(depth) {
        if (this.#accept('*'))
            return;
        if (!this.#accept('+'))
            this.#accept('-');
        this.#type(depth);
    }
    #name() {
        const text = this.#text;
        const start = this.#at;
        let end = start;
        while (end < text.length && text[end] !== ';' && text[end] !== '<' && text[end] !== '.')
            end++;
        if (end === start)
            throw this.#malformed();
        this.#at = end;
        return text.slice(start, end);
    }
    #skipPast(character) {
        const found = this.#text.indexOf(character, this.#at);
        if (found < 0)
            throw this.#malformed();
        this.#at = found + 1;
    }
    #accept(character) {
        if (this.#text[this.#at] !== character)
            return false;
        this.#at++;
        return true;
    }
    #malformed() {
        return new ClassFormatError(`malformed signature ${JSON.stringify(this.#text.slice(0, 100))}`);
    }
}

;// CONCATENATED MODULE: ./src/bytecode/class-attributes.ts





const OWN_ENTRY = 1;
const END_OF_ENTRIES = 0;
function readClassAttributes(input, context, className, references) {
    const { hasher, pool, budget } = context;
    const memberClasses = new UniqueList();
    let sourceFile;
    let enclosing;
    let permittedSubclasses = NONE;
    /** Only the class's own entry is hashed: the others come and go with the code of its methods. */
    function readInnerClasses(body) {
        let handling = 'dropped';
        for (let count = body.u2(); count > 0; count--) {
            const inner = pool.className(body.u2());
            const outer = body.u2();
            const simpleName = body.u2();
            const flags = body.u2();
            budget.spend(inner.length + className.length);
            if (inner === className) {
                hasher.u1(OWN_ENTRY);
                hasher.optional(outer, Kind.class);
                hasher.optional(simpleName, Kind.text);
                hasher.u2(flags);
                if (outer !== 0)
                    enclosing = pool.className(outer);
                handling = 'hashed';
            }
            else if (outer !== 0 && pool.className(outer) === className) {
                memberClasses.add(inner);
            }
        }
        body.expectEnd();
        hasher.u1(END_OF_ENTRIES);
        return handling;
    }
    function special(name, body) {
        switch (name) {
            case 'SourceFile':
                sourceFile = pool.text(hasher.constant(body.u2(), Kind.text));
                return 'hashed';
            case 'InnerClasses':
                return readInnerClasses(body);
            case 'EnclosingMethod':
                enclosing = pool.className(hasher.constant(body.u2(), Kind.class));
                hasher.optional(body.u2(), Kind.nameAndType);
                return 'hashed';
            case 'NestHost':
                hasher.constant(body.u2(), Kind.class);
                return 'hashed';
            case 'PermittedSubclasses':
                permittedSubclasses = readClassList(body, context);
                return 'hashed';
            case 'Record':
                readRecordComponents(body, context, references);
                return 'hashed';
            // Each bootstrap method is hashed where it is used.
            case 'BootstrapMethods':
            case 'NestMembers':
            case 'SourceDebugExtension':
                return 'dropped';
            default:
                return 'other';
        }
    }
    const { signature } = readAttributes(input, context, { references, special });
    return {
        sourceFile,
        enclosing,
        memberClasses: memberClasses.toArray(),
        permittedSubclasses,
        supertypeArguments: signature === 0 ? NONE : [...new Set(supertypeArgumentsIn(pool.text(signature)))],
    };
}

;// CONCATENATED MODULE: ./src/bytecode/descriptors.ts

function slotsOf(letter) {
    if (letter === 'V')
        return 0;
    return letter === 'J' || letter === 'D' ? 2 : 1;
}
function shapeOf(descriptor) {
    let parameterSlots = 0;
    let firstString = -1;
    let at = descriptor[0] === '(' ? 1 : 0;
    while (at > 0 && at < descriptor.length && descriptor[at] !== ')') {
        if (firstString < 0 && descriptor.startsWith('Ljava/lang/String;', at))
            firstString = parameterSlots;
        parameterSlots += slotsOf(descriptor[at]);
        while (descriptor[at] === '[')
            at++;
        at = descriptor[at] === 'L' ? descriptor.indexOf(';', at) + 1 : at + 1;
    }
    if (at === 0 || at >= descriptor.length - 1) {
        throw new ClassFormatError(`malformed method descriptor ${JSON.stringify(descriptor.slice(0, 100))}`);
    }
    return { parameterSlots, resultSlots: slotsOf(descriptor[at + 1]), firstString };
}
/** Whether a method takes a String and returns a Class or an array of them, as `Class.forName` does. */
function looksUpClass(descriptor) {
    return (descriptor.endsWith('Ljava/lang/Class;') &&
        /\)\[*Ljava\/lang\/Class;$/.test(descriptor) &&
        shapeOf(descriptor).firstString >= 0);
}

;// CONCATENATED MODULE: ./src/bytecode/glossary.ts




/** Few enough to stay in the processor's cache. A table of all texts costs more time than it saves. */
const SLOT_BITS = 14;
const slotOf = (code) => Math.imul(code, 0x9e3779b1) >>> (32 - SLOT_BITS);
const mix = (code, more) => Math.imul(code ^ more, 0x01000193);
/** A Utf8 constant, and what it means as a descriptor or signature. */
class Text {
    value;
    slot;
    #classes;
    #shape;
    constructor(value, slot) {
        this.value = value;
        this.slot = slot;
    }
    get classes() {
        return (this.#classes ??= new UniqueList().addAll(classesIn(this.value)).toArray());
    }
    get shape() {
        return (this.#shape ??= shapeOf(this.value));
    }
}
const OBJECT = new Text('java/lang/Object', 0);
/**
 * The texts and callees that class files have lately used. They mostly repeat each other's, which are then
 * neither decoded, parsed nor kept again. A newcomer takes the slot of whatever was there.
 */
class Glossary {
    #texts = new Array(1 << SLOT_BITS).fill(undefined);
    #callees = new Array(1 << SLOT_BITS).fill(undefined);
    /** The range must be well formed. */
    text(bytes, start, end) {
        const slot = slotOf(sample(bytes, start, end));
        const known = this.#texts[slot];
        if (known && spells(bytes, start, end, known.value))
            return known;
        if (!isAscii(bytes, start, end))
            return new Text(decodeModifiedUtf8(bytes, start, end), slot);
        return (this.#texts[slot] = new Text(bytes.toString('latin1', start, end), slot));
    }
    callee(owner, name, descriptor) {
        const slot = slotOf(mix(mix(mix(0, owner.slot), name.slot), descriptor.slot));
        const known = this.#callees[slot];
        const isSame = known?.call.owner === owner.value &&
            known.call.name === name.value &&
            known.call.descriptor === descriptor.value;
        if (isSame)
            return known;
        return (this.#callees[slot] = {
            call: { owner: owner.value, name: name.value, descriptor: descriptor.value, constantString: false },
            looksUpClass: looksUpClass(descriptor.value),
        });
    }
}
/** Names and descriptors differ most towards their ends, so the steps grow from there. */
function sample(bytes, start, end) {
    let code = end - start;
    for (let at = end - 1, seen = 0; at >= start; at -= 1 + (seen++ >> 1))
        code = mix(code, bytes[at] ?? 0);
    return code;
}
function isAscii(bytes, start, end) {
    for (let at = start; at < end; at++)
        if ((bytes[at] ?? 0) >= 0x80)
            return false;
    return true;
}
function spells(bytes, start, end, text) {
    if (text.length !== end - start)
        return false;
    for (let at = 0; at < text.length; at++)
        if (bytes[start + at] !== text.charCodeAt(at))
            return false;
    return true;
}

;// CONCATENATED MODULE: ./src/bytecode/hasher.ts



/** Longer text stands in by its digest, which is computed once however often the text is used. */
const MAX_INLINE_TEXT = 256;
const viewOf = (bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
/**
 * Builds the canonical form of a member, in which constants are spelled out instead of numbered. Callers
 * keep the form unambiguous: each list follows its length, or each item follows a mark that ends no list.
 * Text is hashed as raw bytes and numbers as raw bits, so no two values are conflated.
 *
 * Forms nest like a stack: `finish` hashes and drops all that was written since its `start`.
 */
class Hasher {
    #pool;
    #bootstraps;
    #budget;
    #textDigests = new Map();
    #bootstrapDigests = new Map();
    #source;
    #buffer = Buffer.allocUnsafe(4000);
    #target = viewOf(this.#buffer);
    #length = 0;
    constructor(pool, bootstraps, budget) {
        this.#pool = pool;
        this.#bootstraps = bootstraps;
        this.#budget = budget;
        this.#source = viewOf(pool.bytes);
    }
    start() {
        return this.#length;
    }
    finish(start) {
        const digest = digestOfBytes(new Uint8Array(this.#target.buffer, this.#target.byteOffset + start, this.#length - start));
        this.discard(start);
        return digest;
    }
    discard(start) {
        this.#length = start;
    }
    /** Returns the value, so that a count can be read, hashed and used in one step. */
    u1(value) {
        const at = this.#reserve(1);
        this.#buffer[at] = value;
        return value;
    }
    u2(value) {
        const at = this.#reserve(2);
        this.#buffer[at] = value >> 8;
        this.#buffer[at + 1] = value;
        return value;
    }
    u4(value) {
        this.u2(value >>> 16);
        this.u2(value & 0xffff);
        return value;
    }
    /** Bytes of the class file, as they are. */
    raw(start, length) {
        const at = this.#reserve(length);
        const source = this.#source;
        const target = this.#target;
        // Nearly all runs are too short to repay a native copy.
        let done = 0;
        for (; done + 4 <= length; done += 4)
            target.setInt32(at + done, source.getInt32(start + done, true), true);
        for (; done < length; done++)
            target.setInt8(at + done, source.getInt8(start + done));
    }
    /** Returns the index. */
    constant(index, kind) {
        this.#write(this.#pool.expect(index, kind), 0);
        return index;
    }
    /** As `constant`, but index 0 stands for none. */
    optional(index, kind) {
        return index === 0 ? this.u1(0) : this.constant(index, kind);
    }
    #write(index, depth) {
        const pool = this.#pool;
        switch (this.u1(pool.tag(index))) {
            case Tag.Utf8:
                this.#text(index);
                break;
            case Tag.Integer:
            case Tag.Float:
                this.raw(pool.offset(index), 4);
                break;
            case Tag.Long:
            case Tag.Double:
                this.raw(pool.offset(index), 8);
                break;
            case Tag.Field:
            case Tag.Method:
            case Tag.InterfaceMethod:
            case Tag.NameAndType:
                this.#write(pool.first(index), depth);
                this.#write(pool.second(index), depth);
                break;
            case Tag.MethodHandle:
                this.u1(pool.handleKind(index));
                this.#write(pool.handleTarget(index), depth);
                break;
            case Tag.Dynamic:
            case Tag.InvokeDynamic:
                this.#bootstrap(pool.first(index), depth);
                this.#write(pool.second(index), depth);
                break;
            default:
                this.#text(pool.first(index));
        }
    }
    #text(index) {
        const start = this.#pool.offset(index);
        const size = 2 + this.#pool.first(index);
        if (size <= MAX_INLINE_TEXT) {
            this.raw(start, size);
            return;
        }
        const digest = this.#textDigests.get(index) ?? digestOfBytes(this.#pool.bytes.subarray(start, start + size));
        this.#textDigests.set(index, digest);
        this.raw(start, 2);
        this.#digest(digest);
    }
    #bootstrap(position, depth) {
        let digest = this.#bootstrapDigests.get(position);
        if (digest === undefined) {
            const bootstrap = bootstrapAt(this.#bootstraps, position, depth);
            const start = this.start();
            this.#write(bootstrap.handle, depth);
            for (const argument of bootstrap.arguments)
                this.#write(argument, depth + 1);
            digest = this.finish(start);
            this.#bootstrapDigests.set(position, digest);
        }
        this.#digest(digest);
    }
    #digest(digest) {
        const at = this.#reserve(digest.length);
        this.#buffer.write(digest, at, 'latin1');
    }
    #reserve(size) {
        this.#budget.spend(size);
        const at = this.#length;
        this.#length += size;
        if (this.#length > this.#buffer.length) {
            const larger = Buffer.allocUnsafe(2 * this.#length);
            this.#buffer.copy(larger, 0, 0, at);
            this.#buffer = larger;
            this.#target = viewOf(larger);
        }
        return at;
    }
}

;// CONCATENATED MODULE: ./src/bytecode/opcodes.ts
/** The opcodes that get treatment of their own. */
const Op = {
    ldc: 0x12,
    ldcW: 0x13,
    ldc2W: 0x14,
    aastore: 0x53,
    dup: 0x59,
    iinc: 0x84,
    goto: 0xa7,
    jsr: 0xa8,
    tableSwitch: 0xaa,
    lookupSwitch: 0xab,
    getStatic: 0xb2,
    putStatic: 0xb3,
    getField: 0xb4,
    putField: 0xb5,
    invokeVirtual: 0xb6,
    invokeSpecial: 0xb7,
    invokeStatic: 0xb8,
    invokeInterface: 0xb9,
    invokeDynamic: 0xba,
    wide: 0xc4,
    gotoW: 0xc8,
};
/** What an instruction's operands start with. Any bytes after that are plain numbers. */
const Form = {
    plain: 0,
    narrowValue: 1,
    value: 2,
    field: 3,
    method: 4,
    callSite: 5,
    class: 6,
    branch: 7,
    wideBranch: 8,
    switch: 9,
};
/** First opcode, last opcode, size in bytes (0 if it varies), form. */
const LAYOUT = [
    [0x00, 0x0f, 1, Form.plain], // nop, constants
    [0x10, 0x10, 2, Form.plain], // bipush
    [0x11, 0x11, 3, Form.plain], // sipush
    [0x12, 0x12, 2, Form.narrowValue], // ldc
    [0x13, 0x14, 3, Form.value], // ldc_w, ldc2_w
    [0x15, 0x19, 2, Form.plain], // loads
    [0x1a, 0x35, 1, Form.plain], // short loads, array loads
    [0x36, 0x3a, 2, Form.plain], // stores
    [0x3b, 0x83, 1, Form.plain], // short stores, array stores, stack, arithmetic
    [0x84, 0x84, 3, Form.plain], // iinc
    [0x85, 0x98, 1, Form.plain], // conversions, comparisons
    [0x99, 0xa8, 3, Form.branch], // if, goto, jsr
    [0xa9, 0xa9, 2, Form.plain], // ret
    [0xaa, 0xab, 0, Form.switch],
    [0xac, 0xb1, 1, Form.plain], // returns
    [0xb2, 0xb5, 3, Form.field],
    [0xb6, 0xb8, 3, Form.method],
    [0xb9, 0xb9, 5, Form.method], // invokeinterface
    [0xba, 0xba, 5, Form.callSite],
    [0xbb, 0xbb, 3, Form.class], // new
    [0xbc, 0xbc, 2, Form.plain], // newarray
    [0xbd, 0xbd, 3, Form.class], // anewarray
    [0xbe, 0xbf, 1, Form.plain], // arraylength, athrow
    [0xc0, 0xc1, 3, Form.class], // checkcast, instanceof
    [0xc2, 0xc3, 1, Form.plain], // monitors
    [0xc4, 0xc4, 0, Form.plain], // wide
    [0xc5, 0xc5, 4, Form.class], // multianewarray
    [0xc6, 0xc7, 3, Form.branch], // ifnull, ifnonnull
    [0xc8, 0xc9, 5, Form.wideBranch], // goto_w, jsr_w
];
/** By opcode. Zero for an unknown one, and where the size varies. */
const SIZES = new Uint8Array(256);
const opcodes_FORMS = new Uint8Array(256);
for (const [first, last, size, form] of LAYOUT) {
    SIZES.fill(size, first, last + 1);
    opcodes_FORMS.fill(form, first, last + 1);
}
function canBeWide(opcode) {
    const isLoad = opcode >= 0x15 && opcode <= 0x19;
    const isStore = opcode >= 0x36 && opcode <= 0x3a;
    return isLoad || isStore || opcode === Op.iinc || opcode === 0xa9;
}

;// CONCATENATED MODULE: ./src/bytecode/constant-strings.ts




/** First opcode, last opcode, slots popped, slots pushed: what commonly stands among a call's arguments. */
const EFFECTS = [
    [0x01, 0x08, 0, 1], // aconst_null, iconst
    [0x09, 0x0a, 0, 2], // lconst
    [0x10, 0x11, 0, 1], // bipush, sipush
    [0x14, 0x14, 0, 2], // ldc2_w
    [0x15, 0x15, 0, 1], // iload
    [0x16, 0x16, 0, 2], // lload
    [0x19, 0x1d, 0, 1], // aload, iload_n
    [0x1e, 0x21, 0, 2], // lload_n
    [0x2a, 0x2d, 0, 1], // aload_n
    [0x32, 0x32, 2, 1], // aaload
    [0x53, 0x53, 3, 0], // aastore
    [0x57, 0x57, 1, 0], // pop
    [0xbb, 0xbb, 0, 1], // new
    [0xbd, 0xbd, 1, 1], // anewarray
    [0xc0, 0xc0, 0, 0], // checkcast
];
/** The top of the operand stack: for each slot, whether it holds a string constant. All below is unknown. */
class KnownStack {
    #slots = [];
    /** Depth 0 is the top. */
    isConstant(depth) {
        return this.#slots[this.#slots.length - 1 - depth] ?? false;
    }
    push(isConstant) {
        this.#slots.push(isConstant);
    }
    replace(popped, pushed) {
        this.#slots.length = Math.max(0, this.#slots.length - popped);
        for (let i = 0; i < pushed; i++)
            this.push(false);
    }
    forget() {
        this.#slots.length = 0;
    }
}
/**
 * Adds each call that looks up a class by name, and says whether the name is a constant. Only straight-line
 * code is followed: any jump target, and any instruction not modelled here, makes the whole stack unknown.
 */
function collectClassLookups(instructions, { pool, symbols }, references) {
    const stack = new KnownStack();
    for (let index = 0; index < instructions.count; index++) {
        if (instructions.isTarget(index))
            stack.forget();
        const position = instructions.position(index);
        const opcode = pool.bytes[position] ?? 0;
        const operand = u2At(pool.bytes, position + 1);
        switch (opcode) {
            case Op.ldc:
            case Op.ldcW:
                stack.push(pool.tag(opcode === Op.ldc ? operand >> 8 : operand) === Tag.String);
                break;
            case Op.dup:
                stack.push(stack.isConstant(0));
                break;
            case Op.getStatic:
            case Op.getField:
                stack.replace(opcode === Op.getField ? 1 : 0, slotsOf(pool.text(pool.descriptorOf(operand))[0]));
                break;
            case Op.invokeVirtual:
            case Op.invokeSpecial:
            case Op.invokeStatic:
            case Op.invokeInterface:
            case Op.invokeDynamic: {
                const { parameterSlots, resultSlots, firstString } = pool.entry(pool.descriptorOf(operand)).shape;
                if (opcode !== Op.invokeDynamic && symbols.callee(operand).looksUpClass) {
                    references.call(operand, stack.isConstant(parameterSlots - 1 - firstString));
                }
                const receiverSlots = opcode === Op.invokeStatic || opcode === Op.invokeDynamic ? 0 : 1;
                stack.replace(receiverSlots + parameterSlots, resultSlots);
                break;
            }
            default: {
                const effect = EFFECTS.find((row) => opcode >= row[0] && opcode <= row[1]);
                if (effect)
                    stack.replace(effect[2], effect[3]);
                else
                    stack.forget();
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/bytecode/instructions.ts


const MAX_CODE_LENGTH = 0xffff;
/** Numbers the instructions of a method, since byte offsets shift with the order of the constant pool. */
class Instructions {
    count;
    #start;
    /** By index, with one more for the end of the code. */
    #offsets = [];
    #targets;
    constructor(code) {
        this.#start = code.position;
        const length = code.end - code.position;
        if (length === 0 || length > MAX_CODE_LENGTH)
            throw new ClassFormatError(`code of ${length} bytes`);
        while (code.position < code.end) {
            this.#offsets.push(code.position - this.#start);
            const opcode = code.u1();
            const size = SIZES[opcode];
            if (size)
                code.skip(size - 1);
            else
                this.#skipVariable(opcode, code);
        }
        this.count = this.#offsets.length;
        this.#offsets.push(length);
    }
    offset(index) {
        return this.#offsets[index] ?? 0;
    }
    /** Where an instruction starts in the class file. */
    position(index) {
        return this.#start + this.offset(index);
    }
    /** The index of the instruction at an offset, or `count` for the end of the code. */
    find(offset) {
        let low = 0;
        let high = this.count;
        while (low < high) {
            const middle = (low + high) >> 1;
            if (this.offset(middle) < offset)
                low = middle + 1;
            else
                high = middle;
        }
        return this.offset(low) === offset ? low : undefined;
    }
    indexAt(offset) {
        const index = this.find(offset);
        if (index === undefined)
            throw new ClassFormatError(`no instruction starts at offset ${offset}`);
        return index;
    }
    /** As `indexAt`, and notes that a branch or an exception leads there. */
    markTarget(offset) {
        const index = this.indexAt(offset);
        if (index === this.count)
            throw new ClassFormatError('a jump leaves the code');
        (this.#targets ??= new Set()).add(index);
        return index;
    }
    isTarget(index) {
        return this.#targets?.has(index) ?? false;
    }
    /** The operands of a switch are aligned to four bytes from the start of the code. */
    skipPadding(code) {
        code.skip((this.#start - code.position) & 3);
    }
    #skipVariable(opcode, code) {
        if (opcode === Op.wide) {
            const widened = code.u1();
            if (!canBeWide(widened))
                throw new ClassFormatError(`opcode ${widened} has no wide form`);
            code.skip(widened === Op.iinc ? 4 : 2);
            return;
        }
        if (opcode !== Op.tableSwitch && opcode !== Op.lookupSwitch) {
            throw new ClassFormatError(`unknown opcode ${opcode}`);
        }
        this.skipPadding(code);
        code.skip(4);
        if (opcode === Op.lookupSwitch) {
            code.skip(8 * code.u4());
            return;
        }
        const low = code.s4();
        const high = code.s4();
        if (high < low)
            throw new ClassFormatError('a switch has a negative range');
        code.skip(4 * (high - low + 1));
    }
}

;// CONCATENATED MODULE: ./src/bytecode/code.ts





/** Reads a Code attribute up to its own attributes. */
function readCode(input, context, references) {
    const { hasher } = context;
    // max_stack and max_locals follow from the instructions.
    input.skip(4);
    const instructions = new Instructions(input.take(input.u4()));
    const hasClassLookups = readInstructions(instructions, context, references);
    for (let handlers = hasher.u2(input.u2()); handlers > 0; handlers--) {
        hasher.u2(instructions.indexAt(input.u2()));
        hasher.u2(instructions.indexAt(input.u2()));
        hasher.u2(instructions.markTarget(input.u2()));
        const caught = hasher.optional(input.u2(), Kind.class);
        if (caught !== 0)
            references.class(caught);
    }
    if (hasClassLookups)
        collectClassLookups(instructions, context, references);
    return instructions;
}
/** Returns whether it met class lookups, which can be judged only once all jump targets are known. */
function readInstructions(instructions, { hasher, pool, symbols }, references) {
    const count = hasher.u2(instructions.count);
    const code = new Cursor(pool.bytes, instructions.position(0), instructions.position(count));
    let hasClassLookups = false;
    /** A call that waits for the next instruction to name the field for its result. */
    let stored;
    for (let index = 0; index < count; index++) {
        const opcode = code.u1();
        const form = opcodes_FORMS[opcode];
        hasher.u1(narrowOpcode(opcode));
        if (opcode === Op.putField || opcode === Op.putStatic || opcode === Op.aastore)
            references.stores = true;
        switch (form) {
            case Form.narrowValue:
            case Form.value:
                references.value(hasher.constant(form === Form.value ? code.u2() : code.u1(), Kind.loadable));
                break;
            case Form.field: {
                const field = hasher.constant(code.u2(), Kind.field);
                if (stored !== undefined)
                    references.storedCall(stored, field);
                else if (opcode === Op.getStatic || opcode === Op.putStatic)
                    references.staticField(field);
                else
                    references.member(field);
                stored = undefined;
                break;
            }
            case Form.method: {
                const method = hasher.constant(code.u2(), Kind.method);
                const { call, looksUpClass } = symbols.callee(method);
                const isStored = opcode === Op.invokeStatic && index + 1 < count && pool.bytes[code.position] === Op.putStatic;
                if (looksUpClass)
                    hasClassLookups = true;
                else if (isStored && call.descriptor === '()Ljava/lang/String;')
                    stored = method;
                else
                    references.call(method, false);
                break;
            }
            case Form.callSite:
                references.value(hasher.constant(code.u2(), Kind.callSite));
                break;
            case Form.class:
                references.class(hasher.constant(code.u2(), Kind.class));
                break;
            case Form.branch:
            case Form.wideBranch: {
                const distance = form === Form.branch ? code.s2() : code.s4();
                hasher.u2(instructions.markTarget(instructions.offset(index) + distance));
                break;
            }
            case Form.switch:
                hashSwitch(opcode, instructions.offset(index), code, instructions, hasher);
        }
        const rest = instructions.position(index + 1) - code.position;
        if (rest > 0)
            hasher.raw(code.skip(rest), rest);
    }
    return hasClassLookups;
}
/** The choice between these forms depends only on the size of an index or a distance. */
function narrowOpcode(opcode) {
    if (opcode === Op.ldcW)
        return Op.ldc;
    if (opcode < Op.gotoW)
        return opcode;
    return opcode === Op.gotoW ? Op.goto : Op.jsr;
}
function hashSwitch(opcode, offset, code, instructions, hasher) {
    const hashTarget = () => hasher.u2(instructions.markTarget(offset + code.s4()));
    instructions.skipPadding(code);
    hashTarget();
    if (opcode === Op.tableSwitch) {
        const low = hasher.u4(code.s4());
        const high = hasher.u4(code.s4());
        for (let key = low; key <= high; key++)
            hashTarget();
    }
    else {
        for (let pairs = hasher.u4(code.u4()); pairs > 0; pairs--) {
            hasher.u4(code.s4());
            hashTarget();
        }
    }
}

;// CONCATENATED MODULE: ./src/bytecode/reference-collector.ts



/** What an entry in a list costs the budget, apart from its text. */
const ENTRY_COST = 32;
/** Gathers the references of one method or header. Numbers are constant pool indexes. */
class ReferenceCollector {
    #context;
    #types = new UniqueList();
    #literals;
    #strings;
    #annotations;
    /** The code writes a field, or an object into an array. */
    stores = false;
    #staticStrings;
    #calls;
    /** For the calls that look up a class, whether each so far was given a constant. */
    #lookups;
    #bootstraps;
    constructor(context) {
        this.#context = context;
    }
    finish() {
        const calls = this.#calls?.toArray() ?? NONE;
        const lookups = this.#lookups;
        return {
            types: this.#types.toArray(),
            literals: this.#literals?.toArray() ?? NONE,
            calls: lookups
                ? calls.map((call) => (lookups.get(call) ? { ...call, constantString: true } : call))
                : calls,
            strings: this.#strings?.toArray() ?? NONE,
            annotations: this.#annotations?.toArray() ?? NONE,
        };
    }
    get staticStrings() {
        return this.#staticStrings?.toArray() ?? NONE;
    }
    type(name) {
        this.#add(this.#types, name);
    }
    literal(name) {
        this.type(name);
        this.#add((this.#literals ??= new UniqueList()), name);
    }
    annotation(name) {
        this.type(name);
        this.#add((this.#annotations ??= new UniqueList()), name);
    }
    string(text) {
        this.#add((this.#strings ??= new UniqueList()), text);
    }
    /** A descriptor or generic signature. Returns the classes in it. */
    signature(index) {
        const names = this.#context.symbols.classesIn(index);
        for (const name of names)
            this.type(name);
        return names;
    }
    class(index) {
        const name = this.#context.symbols.elementClass(index);
        if (name !== undefined)
            this.type(name);
    }
    /** The owner and the descriptor of a field or method. */
    member(index) {
        const { pool } = this.#context;
        this.class(pool.first(index));
        this.signature(pool.descriptorOf(index));
    }
    staticField(index) {
        this.member(index);
        if (this.#holdsString(index))
            this.#add((this.#staticStrings ??= new UniqueList()), this.#fieldName(index));
    }
    /** A call whose result goes straight into a static field. */
    storedCall(index, field) {
        const { symbols, budget } = this.#context;
        this.member(field);
        if (!this.#holdsString(field)) {
            this.call(index, false);
            return;
        }
        const storedIn = this.#fieldName(field);
        budget.spend(ENTRY_COST + storedIn.length);
        (this.#calls ??= new UniqueList()).add({ ...symbols.callee(index).call, storedIn });
        this.member(index);
    }
    call(index, constantString) {
        const { call, looksUpClass } = this.#context.symbols.callee(index);
        const isNew = (this.#calls ??= new UniqueList()).add(call);
        if (looksUpClass) {
            const lookups = (this.#lookups ??= new Map());
            lookups.set(call, constantString && lookups.get(call) !== false);
        }
        // Calls on different array types are the same call, but not on the same element class.
        if (isNew || call.owner === 'java/lang/Object')
            this.member(index);
    }
    /** A loadable constant or a call site. */
    value(index, depth = 0) {
        const { pool, symbols, budget } = this.#context;
        budget.spend(ENTRY_COST);
        switch (pool.tag(index)) {
            case Tag.String:
                this.string(pool.text(pool.first(index)));
                break;
            case Tag.Class: {
                const name = symbols.elementClass(index);
                if (name !== undefined)
                    this.literal(name);
                break;
            }
            case Tag.MethodType:
                this.signature(pool.first(index));
                break;
            case Tag.MethodHandle: {
                const target = pool.handleTarget(index);
                if (pool.tag(target) === Tag.Field)
                    this.staticField(target);
                else
                    this.call(target, false);
                break;
            }
            case Tag.Dynamic:
            case Tag.InvokeDynamic:
                this.signature(pool.descriptorOf(index));
                this.#bootstrap(pool.first(index), depth);
        }
    }
    #holdsString(field) {
        const { pool } = this.#context;
        return pool.text(pool.descriptorOf(field)) === 'Ljava/lang/String;';
    }
    #fieldName(index) {
        const { pool } = this.#context;
        return `${pool.className(pool.first(index))}.${pool.text(pool.first(pool.second(index)))}`;
    }
    #bootstrap(position, depth) {
        const seen = (this.#bootstraps ??= new Set());
        if (seen.has(position))
            return;
        seen.add(position);
        const { pool, bootstraps } = this.#context;
        const bootstrap = bootstrapAt(bootstraps, position, depth);
        this.value(bootstrap.handle);
        for (const [place, argument] of bootstrap.arguments.entries()) {
            if (place === 0 && pool.tag(argument) === Tag.String && this.#concatenates(bootstrap.handle)) {
                this.#recipe(pool.text(pool.first(argument)));
            }
            else {
                this.value(argument, depth + 1);
            }
        }
    }
    #concatenates(handle) {
        const { pool, symbols } = this.#context;
        const { owner, name } = symbols.callee(pool.handleTarget(handle)).call;
        return owner === 'java/lang/invoke/StringConcatFactory' && name === 'makeConcatWithConstants';
    }
    /** U+0001 marks the place of an operand, and U+0002 that of a further bootstrap argument. */
    #recipe(recipe) {
        this.#context.budget.spend(ENTRY_COST * recipe.length);
        for (const piece of recipe.replaceAll('\u0002', '\u0001').split('\u0001'))
            if (piece)
                this.string(piece);
    }
    #add(list, text) {
        this.#context.budget.spend(ENTRY_COST + text.length);
        list.add(text);
    }
}

;// CONCATENATED MODULE: ./src/bytecode/methods.ts







const ACC_PUBLIC = 0x0001;
const ACC_STATIC = 0x0008;
const ACC_SYNTHETIC = 0x1000;
function readMethods(input, context) {
    const read = [];
    for (let count = input.u2(); count > 0; count--) {
        const reader = new MethodReader(input, context);
        read.push({ method: reader.read(), reader });
    }
    const methods = read.map(({ method }) => method);
    const start = context.hasher.start();
    let previous;
    for (const { method, reader } of read.sort((a, b) => compare(a.method, b.method))) {
        if (previous && compare(previous, method) === 0)
            throw new ClassFormatError(`method ${method.name} is declared twice`);
        reader.hashParameterNames();
        previous = method;
    }
    return { methods, parameterNames: context.hasher.finish(start) };
}
function compare(a, b) {
    if (a.name !== b.name)
        return a.name < b.name ? -1 : 1;
    return a.descriptor === b.descriptor ? 0 : a.descriptor < b.descriptor ? -1 : 1;
}
class MethodReader {
    #input;
    #context;
    #flags;
    #name;
    #descriptor;
    #parameterSlots;
    #references;
    #signatureTypes;
    /** The pool index of each parameter's name, by its slot not counting `this`. */
    #parameterNames = [];
    #isSynthetic;
    constructor(input, context) {
        this.#input = input;
        this.#context = context;
        this.#flags = input.u2();
        this.#name = input.u2();
        this.#descriptor = input.u2();
        this.#parameterSlots = context.pool.entry(this.#descriptor).shape.parameterSlots;
        context.budget.spend(context.pool.text(this.#name).length);
        this.#references = new ReferenceCollector(context);
        this.#signatureTypes = this.#references.signature(this.#descriptor);
        this.#isSynthetic = (this.#flags & ACC_SYNTHETIC) !== 0;
    }
    read() {
        const { hasher, pool, symbols } = this.#context;
        const start = hasher.start();
        hasher.u2(this.#flags);
        this.#hashIdentity();
        const elements = new UniqueList();
        const titles = [];
        const { signature } = readAttributes(this.#input, this.#context, {
            references: this.#references,
            elements,
            titles,
            special: (name, body) => this.#methodAttribute(name, body),
        });
        const generic = signature === 0 ? NONE : symbols.classesIn(signature);
        const { types, literals, calls, strings, annotations } = this.#references.finish();
        return {
            name: pool.text(this.#name),
            descriptor: pool.text(this.#descriptor),
            isPublic: (this.#flags & ACC_PUBLIC) !== 0,
            isStatic: (this.#flags & ACC_STATIC) !== 0,
            isSynthetic: this.#isSynthetic,
            title: titles[0],
            signatureTypes: joined(this.#signatureTypes, generic),
            annotationElements: elements.toArray(),
            stores: this.#references.stores,
            staticStrings: this.#references.staticStrings,
            hash: hasher.finish(start),
            types,
            literals,
            calls,
            strings,
            annotations,
        };
    }
    hashParameterNames() {
        if (this.#parameterNames.length === 0)
            return;
        const { hasher } = this.#context;
        this.#hashIdentity();
        hasher.u4(this.#parameterNames.length);
        for (const name of this.#parameterNames)
            hasher.optional(name ?? 0, Kind.text);
    }
    #hashIdentity() {
        this.#context.hasher.constant(this.#name, Kind.text);
        this.#context.hasher.constant(this.#descriptor, Kind.text);
    }
    #methodAttribute(name, body) {
        const context = this.#context;
        const references = this.#references;
        switch (name) {
            case 'Code':
                readAttributes(body, context, {
                    references,
                    instructions: readCode(body, context, references),
                    special: (name, table) => this.#codeAttribute(name, table),
                });
                return 'hashed';
            case 'Exceptions': {
                const thrown = readClassList(body, context);
                for (const type of thrown)
                    references.type(type);
                context.budget.spend(this.#signatureTypes.length);
                this.#signatureTypes = joined(this.#signatureTypes, thrown);
                return 'hashed';
            }
            case 'MethodParameters':
                for (let count = context.hasher.u1(body.u1()); count > 0; count--) {
                    context.hasher.optional(body.u2(), Kind.text);
                    context.hasher.u2(body.u2());
                }
                return 'hashed';
            case 'AnnotationDefault':
                new AnnotationReader(context, body).value({ references });
                return 'hashed';
            case 'RuntimeVisibleParameterAnnotations':
                new AnnotationReader(context, body).parameters({ references });
                return 'hashed';
            case 'RuntimeInvisibleParameterAnnotations':
                new AnnotationReader(context, body).parameters({});
                return 'hashed';
            case 'Synthetic':
                // Class files before Java 5 have this in place of the flag.
                this.#isSynthetic = true;
                return 'hashed';
            default:
                return 'other';
        }
    }
    #codeAttribute(name, body) {
        switch (name) {
            case 'LocalVariableTable':
                this.#readParameterNames(body);
                return 'dropped';
            case 'LineNumberTable':
            case 'LocalVariableTypeTable':
            case 'StackMapTable':
                return 'dropped';
            default:
                return 'other';
        }
    }
    #readParameterNames(table) {
        const firstSlot = this.#flags & ACC_STATIC ? 0 : 1;
        for (let count = table.u2(); count > 0; count--) {
            // The range is no guide: agents that put code at the start of a method move it off zero.
            table.skip(4);
            const name = this.#context.pool.expect(table.u2(), Kind.text);
            table.skip(2);
            const slot = table.u2() - firstSlot;
            if (slot >= 0 && slot < this.#parameterSlots)
                this.#parameterNames[slot] ??= name;
        }
        table.expectEnd();
    }
}

;// CONCATENATED MODULE: ./src/bytecode/symbols.ts

/** What the constants of one class mean, worked out once and shared by all its members. */
class Symbols {
    #pool;
    #glossary;
    #budget;
    #callees;
    constructor(pool, glossary, budget) {
        this.#pool = pool;
        this.#glossary = glossary;
        this.#budget = budget;
        this.#callees = new Array(pool.count);
    }
    /** The classes in the descriptor or signature at a Utf8 index. */
    classesIn(index) {
        const text = this.#pool.entry(index);
        this.#budget.spend(text.value.length);
        return text.classes;
    }
    /** The class at a Class index, or the element class of an array; none for an array of primitives. */
    elementClass(index) {
        const name = this.#pool.className(index);
        return name[0] === '[' ? this.classesIn(this.#pool.first(index))[0] : name;
    }
    callee(index) {
        const callee = (this.#callees[index] ??= this.#resolve(index));
        const { owner, name, descriptor } = callee.call;
        this.#budget.spend(owner.length + name.length + descriptor.length);
        return callee;
    }
    #resolve(index) {
        const pool = this.#pool;
        const declared = pool.entry(pool.first(pool.first(index)));
        return this.#glossary.callee(
        // An array has only the methods of Object.
        declared.value[0] === '[' ? OBJECT : declared, pool.entry(pool.first(pool.second(index))), pool.entry(pool.descriptorOf(index)));
    }
}

;// CONCATENATED MODULE: ./src/bytecode/class-file.ts















const MAGIC = 0xcafebabe;
const OLDEST_MAJOR = 45;
/** Java 27. A newer format may add attributes with pool indexes, whose raw bytes would hide a change. */
const NEWEST_MAJOR = 71;
const ACC_INTERFACE = 0x0200;
const ACC_ABSTRACT = 0x0400;
const ACC_MODULE = 0x8000;
/** Throws ClassFormatError if the bytes are not a class file that is fully understood. */
function summarizeClass(bytes, glossary = new Glossary()) {
    const input = new Cursor(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), 0, bytes.length);
    const version = readVersion(input);
    const context = readContext(input, glossary);
    const { hasher, pool } = context;
    const references = new ReferenceCollector(context);
    const start = hasher.start();
    hasher.u4(version);
    const flags = hasher.u2(input.u2());
    // A module's attributes are not parsed, so the constants that they point to are covered wholesale.
    if (flags & ACC_MODULE)
        hasher.raw(0, bytes.length);
    const name = pool.className(hasher.constant(input.u2(), Kind.class));
    const superIndex = hasher.optional(input.u2(), Kind.class);
    if (superIndex !== 0)
        references.class(superIndex);
    const interfaces = readClassList(input, context);
    for (const type of interfaces)
        references.type(type);
    const fields = [];
    for (let count = hasher.u2(input.u2()); count > 0; count--) {
        fields.push(readField(input, context, references));
    }
    const { methods, parameterNames } = readMethods(input, context);
    const attributes = readClassAttributes(input, context, name, references);
    input.expectEnd();
    const { types, literals, calls, strings, annotations } = references.finish();
    return {
        name,
        superName: superIndex === 0 ? undefined : pool.className(superIndex),
        interfaces: compact(interfaces),
        isAbstract: (flags & (ACC_INTERFACE | ACC_ABSTRACT)) !== 0,
        sourceFile: attributes.sourceFile,
        enclosing: attributes.enclosing,
        memberClasses: attributes.memberClasses,
        permittedSubclasses: attributes.permittedSubclasses,
        supertypeArguments: attributes.supertypeArguments,
        header: { hash: hasher.finish(start), types, literals, calls, strings, annotations },
        fields: compact(fields),
        methods,
        parameterNames,
    };
}
/** The minor and the major version in one number. */
function readVersion(input) {
    if (input.u4() !== MAGIC)
        throw new ClassFormatError('not a class file');
    const version = input.u4();
    const major = version & 0xffff;
    if (major < OLDEST_MAJOR || major > NEWEST_MAJOR) {
        throw new ClassFormatError(`class file version ${major} is outside the known range, ${OLDEST_MAJOR} to ${NEWEST_MAJOR}`);
    }
    return version;
}
function readContext(input, glossary) {
    const pool = new ConstantPool(input, glossary);
    const bootstraps = findBootstraps(new Cursor(input.bytes, input.position, input.end), pool);
    const budget = new Budget();
    const hasher = new Hasher(pool, bootstraps, budget);
    return { pool, bootstraps, budget, hasher, symbols: new Symbols(pool, glossary, budget) };
}
/** The table comes last in the file, but the methods before it cannot be hashed without it. */
function findBootstraps(input, pool) {
    input.skip(6);
    input.skip(2 * input.u2());
    skipMembers(input);
    skipMembers(input);
    let table;
    for (let count = input.u2(); count > 0; count--) {
        const name = pool.text(input.u2());
        const body = input.take(input.u4());
        if (name !== 'BootstrapMethods')
            continue;
        if (table)
            throw new ClassFormatError('there are two tables of bootstrap methods');
        table = readBootstrapTable(body, pool);
    }
    return table ?? [];
}
function skipMembers(input) {
    for (let count = input.u2(); count > 0; count--) {
        input.skip(6);
        skipAttributes(input);
    }
}

;// CONCATENATED MODULE: ./src/bytecode/limits.ts

const MB = 1024 * 1024;
/** A larger resource keeps only its digest. */
const MAX_KEPT_RESOURCE_BYTES = 8 * MB;
// Against zip bombs and mazes of links. Past any of these a bundle is unreadable, which only costs time.
const MAX_ENTRIES = 1_000_000;
const MAX_CLASS_BYTES = 32 * MB;
const MAX_FILE_BYTES = 512 * MB;
const MAX_DIRECTORY_BYTES = 256 * MB;
/** For all entries of a jar together, both packed and unpacked. */
const MAX_JAR_BYTES = 1024 * MB;
function limits_tooLarge(what, limit) {
    return new ClassFormatError(`${what} is larger than the limit of ${limit / MB} MB`);
}
function checkSize(what, size, limit) {
    if (size > limit)
        throw limits_tooLarge(what, limit);
}
function checkEntryCount(count) {
    if (count > MAX_ENTRIES)
        throw new ClassFormatError(`it has more than the limit of ${MAX_ENTRIES} entries`);
}

;// CONCATENATED MODULE: ./src/bytecode/regular-file.ts

/** Opening a pipe would otherwise wait for a writer. Windows has neither pipes of this kind nor the flag. */
const FLAGS = external_node_fs_namespaceObject.constants.O_RDONLY | (external_node_fs_namespaceObject.constants.O_NONBLOCK ?? 0);
const scratch = Buffer.allocUnsafe(1 << 18);
/**
 * Reads a file with few system calls and no allocation, which counts when there are 100,000 small ones.
 * The bytes are only good until the next call.
 */
function peekAtFile(path, mostBytes) {
    const file = (0,external_node_fs_namespaceObject.openSync)(path, FLAGS);
    try {
        const stats = (0,external_node_fs_namespaceObject.fstatSync)(file);
        // Reading a pipe or a device might never end.
        if (!stats.isFile())
            return 'not regular';
        if (stats.size > mostBytes)
            return 'too large';
        const count = stats.size < scratch.length ? (0,external_node_fs_namespaceObject.readSync)(file, scratch, 0, scratch.length, 0) : -1;
        return count === stats.size ? scratch.subarray(0, count) : (0,external_node_fs_namespaceObject.readFileSync)(file);
    }
    finally {
        (0,external_node_fs_namespaceObject.closeSync)(file);
    }
}

;// CONCATENATED MODULE: ./src/bytecode/folder.ts






/** Undefined where a class loader would find nothing either: no file, or a link that leads nowhere. */
function statIfPresent(path) {
    try {
        return (0,external_node_fs_namespaceObject.statSync)(path);
    }
    catch (error) {
        const code = codeOf(error);
        if (code === 'ENOENT' || code === 'ENOTDIR' || code === 'ELOOP')
            return undefined;
        throw error;
    }
}
/** Follows links, except those back to a folder on the way there. */
function filesOfFolder(root) {
    const files = [];
    const ancestors = new Set();
    let entries = 0;
    function walk(folder, prefix) {
        if (ancestors.has(folder))
            return;
        ancestors.add(folder);
        for (const entry of (0,external_node_fs_namespaceObject.readdirSync)(folder, { withFileTypes: true })) {
            checkEntryCount(++entries);
            const path = folder + external_node_path_namespaceObject.sep + entry.name;
            const name = prefix + entry.name;
            const target = entry.isSymbolicLink() ? statIfPresent(path) : entry;
            if (target?.isDirectory())
                walk(target === entry ? path : (0,external_node_fs_namespaceObject.realpathSync)(path), `${name}/`);
            else if (target)
                files.push({ name, read: (mostBytes) => readRegularFile(path, mostBytes) });
        }
        ancestors.delete(folder);
    }
    walk((0,external_node_fs_namespaceObject.realpathSync)(root), '');
    return files;
}
function readRegularFile(path, mostBytes) {
    const read = peekAtFile(path, mostBytes);
    if (read === 'not regular')
        throw new ClassFormatError('not a regular file');
    if (read === 'too large')
        throw limits_tooLarge('it', mostBytes);
    return read;
}

;// CONCATENATED MODULE: external "node:zlib"
const external_node_zlib_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");
var external_node_zlib_default = /*#__PURE__*/__nccwpck_require__.n(external_node_zlib_namespaceObject);
;// CONCATENATED MODULE: ./src/bytecode/inflate-batch.ts



const GZIP_HEADER = Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff]);
const GZIP_TRAILER_SIZE = 8;
const gunzip = (0,external_node_util_namespaceObject.promisify)((external_node_zlib_default()).gunzip);
/**
 * The contents of deflated entries, one after the other. Framed as the members of one gzip stream, they take
 * a single call, which runs beside the main thread. Rejects if any of them is damaged.
 */
function inflateTogether(members) {
    const framing = members.length * (GZIP_HEADER.length + GZIP_TRAILER_SIZE);
    const stream = Buffer.allocUnsafe(framing + sum(members.map(({ packed }) => packed.length)));
    let at = 0;
    for (const { entry, packed } of members) {
        stream.set(GZIP_HEADER, at);
        stream.set(packed, at + GZIP_HEADER.length);
        at = stream.writeUInt32LE(entry.crc, at + GZIP_HEADER.length + packed.length);
        at = stream.writeUInt32LE(entry.size, at);
    }
    return gunzip(stream, limitedTo(sum(members.map(({ entry }) => entry.size))));
}
/** One chunk of the stated size saves a copy, and an entry that lies about its size stops there. */
function limitedTo(size) {
    return { chunkSize: Math.max(size + 1, (external_node_zlib_default()).constants.Z_MIN_CHUNK), maxOutputLength: size + 1 };
}

;// CONCATENATED MODULE: ./src/bytecode/packed-file.ts
/**
 * A batch is read synchronously, which for small files is faster and holds one descriptor at a time. The
 * event loop gets a turn between two, so that signals and child processes are still served.
 */
const FILES_PER_BATCH = 256;
const BYTES_PER_BATCH = 1 << 20;
/** In the order of their names. A file that is larger than a batch has one to itself. */
function inBatches(files) {
    const batches = [];
    let bytes = 0;
    for (const file of files.toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name))) {
        const last = batches.at(-1);
        bytes += file.size ?? 0;
        if (last && last.length < FILES_PER_BATCH && bytes <= BYTES_PER_BATCH) {
            last.push(file);
        }
        else {
            batches.push([file]);
            bytes = file.size ?? 0;
        }
    }
    return batches;
}

;// CONCATENATED MODULE: ./src/bytecode/zip-directory.ts


const LOCAL_HEADER = { signature: 0x04034b50, size: 30 };
const CENTRAL_HEADER = { signature: 0x02014b50, size: 46 };
const END = { signature: 0x06054b50, size: 22 };
const ZIP64_END = { signature: 0x06064b50, size: 56 };
const ZIP64_LOCATOR = { signature: 0x07064b50, size: 20 };
const MAX_COMMENT = 0xffff;
const ZIP64_EXTRA = 1;
const IN_ZIP64_EXTRA = 0xffffffff;
/** The files in the central directory, duplicates included, or undefined if the source is no zip. */
function readZipDirectory(source) {
    const directory = findDirectory(source);
    if (!directory) {
        if (startsAt(source, 0, LOCAL_HEADER))
            throw damagedZip('its central directory is missing');
        return undefined;
    }
    checkSize('its central directory', directory.size, MAX_DIRECTORY_BYTES);
    const start = directory.end - directory.size;
    if (start < directory.offset)
        throw damagedZip('its central directory is out of place');
    const bytes = source.read(start, directory.size);
    const entries = [];
    for (let at = 0; at < bytes.length;) {
        const header = headerAt(bytes, at);
        checkEntryCount(entries.push(parseEntry(header, start - directory.offset)));
        at += header.length;
    }
    // Writers without zip64 let the count wrap around or stick at its maximum, and the JVM accepts both.
    const stuck = directory.count === 0xffff && entries.length > 0xffff;
    if (!stuck && (entries.length - directory.count) % 0x10000 !== 0)
        throw damagedZip('entries are missing');
    return entries.filter((entry) => !entry.name.endsWith('/'));
}
function damagedZip(cause) {
    return new ClassFormatError(`damaged zip: ${cause}`);
}
function findDirectory(source) {
    const tailStart = Math.max(0, source.size - END.size - MAX_COMMENT);
    const tail = source.read(tailStart, source.size - tailStart);
    for (let at = tail.length - END.size; at >= 0; at--) {
        if (tail.readUInt32LE(at) !== END.signature)
            continue;
        const end = tailStart + at;
        const directory = findZip64Directory(source, end) ?? {
            count: tail.readUInt16LE(at + 10),
            size: tail.readUInt32LE(at + 12),
            offset: tail.readUInt32LE(at + 16),
            end,
        };
        // The signature may occur by chance, in a comment or in a file of another kind.
        const endsFile = at + END.size + tail.readUInt16LE(at + 20) === tail.length;
        if (endsFile || startsAt(source, directory.end - directory.size, CENTRAL_HEADER))
            return directory;
    }
    return undefined;
}
function findZip64Directory(source, endRecord) {
    const locator = endRecord - ZIP64_LOCATOR.size;
    if (!startsAt(source, locator, ZIP64_LOCATOR))
        return undefined;
    const stated = u8At(source.read(locator, ZIP64_LOCATOR.size), 8);
    const end = [locator - ZIP64_END.size, stated].find((position) => startsAt(source, position, ZIP64_END));
    if (end === undefined)
        return undefined;
    const record = source.read(end, ZIP64_END.size);
    return { count: u8At(record, 32), size: u8At(record, 40), offset: u8At(record, 48), end };
}
/** With its name, extra fields and comment. */
function headerAt(bytes, at) {
    let end = at + CENTRAL_HEADER.size;
    if (end <= bytes.length && bytes.readUInt32LE(at) === CENTRAL_HEADER.signature) {
        end += bytes.readUInt16LE(at + 28) + bytes.readUInt16LE(at + 30) + bytes.readUInt16LE(at + 32);
        if (end <= bytes.length)
            return bytes.subarray(at, end);
    }
    throw damagedZip('its central directory is malformed');
}
function parseEntry(header, shift) {
    const nameEnd = CENTRAL_HEADER.size + header.readUInt16LE(28);
    let wideValues;
    const valueAt = (at) => {
        const value = header.readUInt32LE(at);
        if (value !== IN_ZIP64_EXTRA)
            return value;
        wideValues ??= zip64Values(header.subarray(nameEnd, nameEnd + header.readUInt16LE(30)));
        return wideValues.shift() ?? value;
    };
    return {
        name: header.toString('utf8', CENTRAL_HEADER.size, nameEnd),
        isEncrypted: (header.readUInt16LE(8) & 1) !== 0,
        method: header.readUInt16LE(10),
        crc: header.readUInt32LE(16),
        // In the order of the zip64 field.
        size: valueAt(24),
        packedSize: valueAt(20),
        position: valueAt(42) + shift,
    };
}
function zip64Values(extra) {
    for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
        if (extra.readUInt16LE(at) !== ZIP64_EXTRA)
            continue;
        const field = extra.subarray(at + 4, at + 4 + extra.readUInt16LE(at + 2));
        return Array.from({ length: Math.min(3, field.length >> 3) }, (_, i) => u8At(field, 8 * i));
    }
    return [];
}
function startsAt(source, position, record) {
    return (position >= 0 &&
        position + 4 <= source.size &&
        source.read(position, 4).readUInt32LE() === record.signature);
}
function u8At(bytes, at) {
    return Number(bytes.readBigUInt64LE(at));
}

;// CONCATENATED MODULE: ./src/bytecode/jar.ts








const STORED = 0;
const DEFLATED = 8;
/** Node has it from 20.15. Without it damage still changes the digest, and only goes unreported. */
const { crc32 } = (external_node_zlib_default());
/** In batches. Each is inflated while the caller is busy with the one before. */
async function* filesOfJar(path, size) {
    checkSize('it', size, MAX_JAR_BYTES);
    const bytes = (0,external_node_fs_namespaceObject.readFileSync)(path);
    const source = sourceOf(bytes.length, (position, length) => bytes.subarray(position, position + length));
    const entries = readZipDirectory(source);
    if (!entries)
        throw new ClassFormatError('not a zip file');
    // Entries may overlap, so the size of the file bounds neither sum.
    const total = entries.reduce((sum, entry) => sum + Math.max(entry.size, entry.packedSize), 0);
    checkSize('its content', total, MAX_JAR_BYTES);
    let earlier;
    for (const batch of inBatches(entries)) {
        const next = unpackBatch(source, batch);
        if (earlier)
            yield await earlier;
        earlier = next;
    }
    if (earlier)
        yield await earlier;
}
/** Never rejects. If an entry is damaged, they are unpacked one by one, which tells which it is. */
async function unpackBatch(source, entries) {
    const deflated = entries.filter((entry) => entries.length > 1 && entry.method === DEFLATED);
    const contents = new Map();
    try {
        const all = await inflateTogether(deflated.map((entry) => ({ entry, packed: packedOf(source, entry) })));
        let at = 0;
        for (const entry of deflated)
            contents.set(entry, checked(all.subarray(at, (at += entry.size)), entry));
    }
    catch {
        contents.clear();
    }
    return entries.map((entry) => ({
        name: entry.name,
        read(mostBytes) {
            checkSize('it', entry.size, mostBytes);
            return contents.get(entry) ?? checked(decompress(packedOf(source, entry), entry), entry);
        },
    }));
}
/** Reads only the end of the file. Empty if it is no zip. */
function namesInJar(path) {
    const file = (0,external_node_fs_namespaceObject.openSync)(path, 'r');
    try {
        const source = sourceOf((0,external_node_fs_namespaceObject.fstatSync)(file).size, (position, length) => {
            const bytes = Buffer.allocUnsafe(length);
            for (let done = 0; done < length;) {
                const count = (0,external_node_fs_namespaceObject.readSync)(file, bytes, done, length - done, position + done);
                if (count === 0)
                    throw damagedZip('it shrank while being read');
                done += count;
            }
            return bytes;
        });
        return readZipDirectory(source)?.map((entry) => entry.name) ?? [];
    }
    finally {
        (0,external_node_fs_namespaceObject.closeSync)(file);
    }
}
function sourceOf(size, read) {
    return {
        size,
        read(position, length) {
            if (position < 0 || position + length > size)
                throw damagedZip('it points outside itself');
            return read(position, length);
        },
    };
}
function packedOf(source, entry) {
    if (entry.isEncrypted)
        throw new ClassFormatError('it is encrypted');
    const header = source.read(entry.position, LOCAL_HEADER.size);
    if (header.readUInt32LE() !== LOCAL_HEADER.signature)
        throw damagedZip('the header is missing');
    const start = entry.position + LOCAL_HEADER.size + header.readUInt16LE(26) + header.readUInt16LE(28);
    return source.read(start, entry.packedSize);
}
function checked(bytes, entry) {
    if (bytes.length !== entry.size)
        throw damagedZip('the size is wrong');
    if (crc32 && crc32(bytes) !== entry.crc)
        throw damagedZip('the checksum is wrong');
    return bytes;
}
function decompress(packed, { method, size }) {
    if (method === STORED)
        return packed;
    if (method !== DEFLATED)
        throw new ClassFormatError(`unknown compression method ${method}`);
    try {
        return external_node_zlib_default().inflateRawSync(packed, limitedTo(size));
    }
    catch (error) {
        throw damagedZip(messageOf(error));
    }
}

;// CONCATENATED MODULE: ./src/bytecode/bundle.ts












const VERSION_PREFIX = /^META-INF\/versions\/\d+\//;
/** Reads folders and jars. It remembers each path, so start afresh once files may have changed. */
class BundleReader {
    #bundles = new Map();
    #lists = new Map();
    #summaries = new Map();
    #glossary = new Glossary();
    /** A reader that remembers no path, and still parses no content twice. */
    afresh() {
        const reader = new BundleReader();
        reader.#summaries = this.#summaries;
        reader.#glossary = this.#glossary;
        return reader;
    }
    /**
     * Never rejects, and a missing path is an empty bundle. In `unreadable`, a single file goes by its path
     * inside the bundle, and a bundle that cannot be opened at all by the path given here.
     */
    read(path) {
        return getOrAdd(this.#bundles, (0,external_node_path_namespaceObject.resolve)(path), () => this.#read(path));
    }
    /**
     * The sorted names of the files, without their folders' own entries. Empty for a missing path or a file
     * that is no zip. Rejects with ClassFormatError if the names cannot be told.
     */
    list(path) {
        return getOrAdd(this.#lists, (0,external_node_path_namespaceObject.resolve)(path), async () => {
            await (0,external_node_timers_promises_namespaceObject.setImmediate)();
            try {
                return [...new Set(namesAt(path))].sort();
            }
            catch (error) {
                throw new ClassFormatError(`${path}: ${messageOf(error)}`, { cause: error });
            }
        });
    }
    async #read(path) {
        const classes = new Map();
        const resources = new Map();
        const unreadable = [];
        const digests = new Map();
        const take = (file) => {
            const bytes = file.read(file.name.endsWith('.class') ? MAX_CLASS_BYTES : MAX_FILE_BYTES);
            const digest = digestOfBytes(bytes);
            if (getOrAdd(digests, file.name, () => digest) !== digest)
                throw new ClassFormatError('it occurs more than once, with different content');
            const summary = this.#classAt(file.name, bytes, digest);
            if (summary)
                classes.set(file.name, summary);
            else
                resources.set(file.name, { digest, bytes: this.#kept(bytes) });
        };
        try {
            for await (const batch of filesAt(path)) {
                for (const file of batch) {
                    try {
                        take(file);
                    }
                    catch (error) {
                        unreadable.push(`${file.name}: ${messageOf(error)}`);
                    }
                }
                await (0,external_node_timers_promises_namespaceObject.setImmediate)();
            }
        }
        catch (error) {
            unreadable.push(`${path}: ${messageOf(error)}`);
        }
        return { classes, resources, unreadable };
    }
    /** A copy, since a view would hold all of its jar in memory. */
    #kept(bytes) {
        return bytes.length > MAX_KEPT_RESOURCE_BYTES ? undefined : Buffer.from(bytes);
    }
    /** Undefined for a resource. A class loader cannot load a class from a path other than its name. */
    #classAt(name, bytes, digest) {
        const path = name.replace(VERSION_PREFIX, '');
        if (!path.endsWith('.class') || path === 'module-info.class')
            return undefined;
        const summary = getOrAdd(this.#summaries, digest, () => summarizeClass(bytes, this.#glossary));
        return path === `${summary.name}.class` ? summary : undefined;
    }
}
function filesAt(path) {
    const stats = statIfPresent(path);
    if (!stats)
        return [];
    if (stats.isDirectory())
        return inBatches(filesOfFolder(path));
    if (!stats.isFile())
        throw new ClassFormatError('not a regular file');
    return filesOfJar(path, stats.size);
}
function namesAt(path) {
    const stats = statIfPresent(path);
    if (stats?.isDirectory())
        return filesOfFolder(path).map((file) => file.name);
    return stats?.isFile() ? namesInJar(path) : [];
}

;// CONCATENATED MODULE: external "node:url"
const external_node_url_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");
;// CONCATENATED MODULE: ./src/gradle/credentials.ts
const CREDENTIAL = /token|password|passphrase|secret|(gpr|api|access|signing)[._-]?key/i;
const credentials_SHORTEST = 16;
/**
 * A job's token is new every time, and would change every key. It opens a repository and decides no test,
 * unless a task declares it, and then it is among that task's settings.
 */
function withoutCredentials(settings) {
    const isCredential = (label, value) => CREDENTIAL.test(label) && value.length - value.indexOf('=') > credentials_SHORTEST;
    return Object.fromEntries(Object.entries(settings).map(([label, value]) => [label, isCredential(label, value) ? 'set' : value]));
}

;// CONCATENATED MODULE: ./src/gradle/task-kinds.ts

const COVERAGE_GATE = 'org.gradle.testing.jacoco.tasks.JacocoCoverageVerification';
const ROLES_BY_TYPE = [
    [/^org\.gradle\.(testing\.jacoco\.tasks\.JacocoReport|api\.tasks\.testing\.TestReport)$/, 'reports'],
    [
        /^org\.gradle\..*\.(AbstractCompile|ProcessResources)$|^org\.jetbrains\.kotlin\..*\.AbstractKotlinCompile$/,
        'compiles',
    ],
    [/^org\.gradle\.api\.tasks\.Delete$/, 'cleans'],
    [/^org\.gradle\.api\.(publish\.|tasks\.AbstractCopyTask$)/, 'ships'],
    // It looks at the build's own set-up, and every Kotlin compilation depends on it.
    [/\.CheckKotlinGradlePluginConfigurationErrors$/, 'other'],
];
const VERIFYING_WORD = /^(check(style)?|\w*lint(er)?|format(ter)?|fmt|spotless|verify|validate|detekt|pmd|spotbugs|style)$/;
const MAKING_WORD = /^(gen|generate|make|build|create|copy|prepare|compile|process|download|start|stop|write)$/;
function task_kinds_kindOf(task) {
    if (!task.hasActions)
        return 'lifecycle';
    if (!task.enabled)
        return 'disabled';
    if (task.test)
        return 'test';
    // The gate has no outputs before Gradle 8, yet its inputs say all about it.
    return task.outputs.length > 0 || task.types.includes(COVERAGE_GATE) ? 'output' : 'effect';
}
/** @param beforeTests A Test task depends on it. Set-up is often filed under verification, beside its tests. */
function roleOf(task, beforeTests) {
    const byType = ROLES_BY_TYPE.find(([pattern]) => task.types.some((type) => pattern.test(type)));
    if (byType)
        return byType[1];
    if (task.test)
        return 'verifies';
    const words = wordsOf(task.name);
    if (words.some((word) => MAKING_WORD.test(word)))
        return 'other';
    const ends = [words[0], words.at(-1)];
    const filedAsCheck = task.group?.toLowerCase() === 'verification' && !beforeTests;
    return task.verification || filedAsCheck || ends.some((word) => VERIFYING_WORD.test(word ?? ''))
        ? 'verifies'
        : 'other';
}

;// CONCATENATED MODULE: ./src/gradle/assemble-model.ts






const LOGIC_GLOBS = [
    '**/*.{gradle,gradle.kts,gradle.dcl,versions.toml,lockfile}',
    '**/{gradle.properties,gradlew,gradlew.bat,versions.props,versions.lock}',
    '**/gradle/{wrapper/*,verification-*,gradle-daemon-jvm.properties}',
];
/** Beside a settings file. They count even if git ignores them. */
const LOGIC_NAMES = ['buildSrc', 'gradle.properties', 'local.properties'];
const CLASSPATH_PROPERTIES = new Set(['stableClasspath', 'classpath', 'candidateClassFiles']);
/** Joins what the init script wrote for each build into one model. */
function assembleModel(root, described, commandLine) {
    const { tree } = described;
    const tools = {
        gradleUserHome: tree.userHome,
        javaHome: tree.javaHome,
        gradleHome: tree.gradleHome ?? tree.userHome,
    };
    const portable = new Portable(root, tools);
    const builds = described.builds.toSorted((a, b) => Number(a.root) - Number(b.root) || (a.dir < b.dir ? -1 : 1));
    const projects = builds.flatMap((build) => build.projects);
    const buildDirs = builds.map((build) => portable.path(build.dir));
    const pluginDirs = tree.pluginBuilds.flatMap((build) => build.dirs).map(portable.path);
    const libraries = [...builds, ...projects].flatMap((owner) => owner.scriptClasspath);
    const pluginOutputs = new Set(tree.pluginBuilds.flatMap((build) => build.buildDirs).map(portable.path));
    const model = {
        environment: mapValues({ 'Gradle version': described.version, ...withoutCredentials(tree.system), ...commandLine.settings }, portable.text),
        logic: {
            globs: LOGIC_GLOBS,
            paths: [
                ...pluginDirs,
                ...buildDirs.flatMap((dir) => LOGIC_NAMES.map((name) => joinPath(dir, name))),
                ...[
                    ...projects.map((project) => project.buildFile),
                    ...tree.initScripts,
                    ...libraries,
                    // Gradle's own API follows from its version.
                    ...tree.pluginBuilds.flatMap((build) => build.libraries).filter((path) => !isGradleApi(path, tree)),
                ].map(portable.path),
            ].filter((path) => !isWithinAny(path, pluginOutputs)),
        },
        generatedDirs: [
            ...projects.map((project) => portable.path(project.buildDir)),
            ...pluginOutputs,
            ...[...buildDirs, ...pluginDirs].flatMap((dir) => ['.gradle', '.kotlin', 'buildSrc/build', 'buildSrc/.gradle'].map((name) => joinPath(dir, name))),
        ],
        toolDirs: Object.values(tools).map(portable.path),
        rootDir: buildDirs.at(-1) ?? '',
        projectDirs: [...new Set(projects.map((project) => portable.path(project.dir)))],
        idleSources: projects.flatMap((project) => project.idleSources).map(portable.path),
        tasks: inDependencyOrder(tasksOf(builds, tree, portable, commandLine)),
    };
    return { model, portable };
}
function isGradleApi(path, tree) {
    return (path.includes(`${external_node_path_namespaceObject.sep}generated-gradle-jars${external_node_path_namespaceObject.sep}`) || path.startsWith(`${tree.gradleHome ?? '\0'}${external_node_path_namespaceObject.sep}`));
}
function mapValues(record, change) {
    return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value)]));
}
function tasksOf(builds, tree, portable, commandLine) {
    const executed = new Set(tree.executed);
    const raw = new Map(builds.flatMap((build) => build.tasks).map((task) => [task.id, task]));
    const beforeTests = collections_closure([...raw.values()].flatMap((task) => (task.test ? [...task.dependsOn, ...task.mustRunAfter] : [])), (id) => raw.get(id)?.dependsOn ?? []);
    const described = builds.flatMap((build) => {
        const projects = new Map(build.projects.map((project) => [project.id, project]));
        const others = builds.filter((other) => other !== build);
        // Gradle enters what other builds need as requested tasks of an included build.
        const neededElsewhere = new Set(build.root ? [] : others.flatMap((other) => other.tasks.flatMap((task) => task.dependsOn)));
        return build.tasks
            .filter((task) => !executed.has(task.id))
            .map((task) => {
            const project = projects.get(task.id.slice(0, -task.name.length - 1) || ':');
            if (!project)
                throw new Error(`The model has no project for ${task.id}`);
            const requested = task.requested && (!neededElsewhere.has(task.id) || commandLine.mayName(task.name));
            // The root project's plugins are visible to all projects.
            const drifts = project.drifts || build.projects[0]?.drifts === true;
            return convert({ ...task, requested }, { ...project, drifts }, portable, beforeTests.has(task.id));
        });
    });
    const known = new Set(described.map((task) => task.id));
    const all = [...tree.unannounced.filter(({ id }) => !known.has(id)).map(opaque), ...described];
    const inGraph = new Set(all.map((task) => task.id));
    return all.map((task) => ({
        ...task,
        dependsOn: task.dependsOn.filter((id) => inGraph.has(id)).sort(),
        finalizedBy: task.finalizedBy.filter((id) => inGraph.has(id)).sort(),
    }));
}
function convert(task, project, portable, beforeTests) {
    const inputs = task.inputs.filter((input) => !(task.test && CLASSPATH_PROPERTIES.has(input.property)));
    const unreadable = task.unknown.length > 0 ? `Gradle cannot tell its ${task.unknown.join(', ')} before it runs` : undefined;
    return {
        id: task.id,
        name: task.name,
        projectDir: portable.path(project.dir),
        kind: task_kinds_kindOf(task),
        role: roleOf(task, beforeTests),
        requested: task.requested,
        dependsOn: task.dependsOn,
        finalizedBy: task.finalizedBy,
        mustRunAfter: task.mustRunAfter,
        inputs: {
            paths: inputs.flatMap((input) => input.paths).map(portable.path),
            trees: inputs
                .flatMap((input) => input.trees)
                .map((tree) => {
                const root = portable.path(tree.root);
                return { root, files: tree.files.map((file) => joinPath(root, file.replaceAll(external_node_path_namespaceObject.sep, '/'))).sort() };
            }),
        },
        outputs: task.outputs.map(portable.path),
        settings: mapValues({ ...task.settings, type: task.types[0] ?? '' }, portable.text),
        unknown: task.untracked ? 'the build says that it is never up to date' : unreadable,
        conditional: task.conditional,
        drifts: project.drifts,
        calledByLibrary: project.calledByLibrary,
        test: task.test
            ? {
                ...task.test,
                classpath: task.test.classpath.map(portable.path),
                workingDir: portable.path(task.test.workingDir),
            }
            : undefined,
    };
}
function opaque({ id, dependsOn }) {
    return {
        id,
        name: id.slice(id.lastIndexOf(':') + 1),
        projectDir: '',
        kind: 'opaque',
        role: 'other',
        requested: true,
        dependsOn,
        finalizedBy: [],
        mustRunAfter: [],
        inputs: { paths: [], trees: [] },
        outputs: [],
        settings: {},
        unknown: 'it belongs to a build that also supplies plugins',
        conditional: true,
        drifts: false,
        calledByLibrary: false,
        test: undefined,
    };
}
/** Keeps Gradle's order within a build, and moves a task of another build before its first user. */
function inDependencyOrder(tasks) {
    const byId = new Map(tasks.map((task) => [task.id, task]));
    const ordered = [];
    const visit = (id) => {
        const task = byId.get(id);
        if (!task)
            return;
        byId.delete(id);
        task.dependsOn.forEach(visit);
        ordered.push(task);
    };
    for (const task of tasks)
        visit(task.id);
    return ordered;
}

;// CONCATENATED MODULE: ./src/gradle/console.ts
// Gradle's console is shown to the user, and consulted for the cause of a failure. No verdict rests on it.
const NOISE = /^(> Task \S+ (SKIPPED|NO-SOURCE|UP-TO-DATE)|BUILD (SUCCESSFUL|FAILED) in .*|\d+ actionable tasks?: .*|\* Try:|> (Run with --\S+ .*|Get more help at .*)|\* Get more help at .*|=+|-+)$/;
const KEPT_LINES = 400;
const LONGEST_KEPT_LINE = 4000;
function isTaskHeading(line) {
    return line.startsWith('> Task :');
}
/** Keeps the end of the output, and passes on what is worth showing. */
class BuildConsole {
    #lines = [];
    #show;
    /** Whether Gradle has given an account of a failure that is not a task's. */
    sawStrayFailure = false;
    constructor(show) {
        this.#show = show;
    }
    accept = (line) => {
        this.sawStrayFailure ||=
            this.#lines.at(-1) === '* What went wrong:' && !line.startsWith('Execution failed for task');
        if (this.#lines.push(line.slice(0, LONGEST_KEPT_LINE)) > 2 * KEPT_LINES)
            this.#lines.splice(0, KEPT_LINES);
        if (line.trim() !== '' && !NOISE.test(line))
            this.#show?.(line);
    };
    /** Gradle's own account of a failure, or else the last lines. */
    cause() {
        const text = this.#lines.join('\n');
        const account = /^\* What went wrong:\n([^]*?)(?=^\* (?:Try|Exception is):|(?![^]))/m.exec(text)?.[1];
        return (account ?? text.trim().split('\n').slice(-8).join('\n')).trim();
    }
}

// EXTERNAL MODULE: ./node_modules/cross-spawn/index.js
var cross_spawn = __nccwpck_require__(546);
var cross_spawn_default = /*#__PURE__*/__nccwpck_require__.n(cross_spawn);
;// CONCATENATED MODULE: ./src/gradle/executable.ts
// Which program stands for Gradle, and how to start it.



/** @param executable A name on the PATH or an absolute path. By default the wrapper, else `gradle`. */
function commandFor(directory, executable, windows) {
    const chosen = executable ?? 'gradlew';
    if (!/^gradlew(\.bat)?$/i.test((0,external_node_path_namespaceObject.basename)(chosen)))
        return [chosen];
    // One workflow may name the wrapper for a matrix of systems.
    const stem = (0,external_node_path_namespaceObject.resolve)(directory, chosen).replace(/\.bat$/i, '');
    const wrapper = windows ? `${stem}.bat` : stem;
    if (!(0,external_node_fs_namespaceObject.existsSync)(wrapper))
        return [(0,external_node_path_namespaceObject.isAbsolute)(chosen) ? wrapper : (executable ?? 'gradle')];
    return windows ? [wrapper] : asScript(wrapper);
}
/** A commit or a checkout on Windows may have cost the script its run bit, or given it CRLF. It is left as it is. */
function asScript(path) {
    let bytes;
    try {
        bytes = (0,external_node_fs_namespaceObject.readFileSync)(path);
    }
    catch {
        // Starting it will tell what is wrong.
        return [path];
    }
    const script = decodeFile(bytes).replaceAll('\r\n', '\n');
    const shell = /^#!.*\bbash\b/.test(script) ? 'bash' : 'sh';
    // The script finds its jar through $0, which is the word after its text.
    if (script !== bytes.toString() && !script.includes('\0'))
        return [shell, '-c', script, path];
    return isExecutable(path) ? [path] : [shell, path];
}
function isExecutable(path) {
    try {
        (0,external_node_fs_namespaceObject.accessSync)(path, external_node_fs_namespaceObject.constants.X_OK);
        return true;
    }
    catch {
        return false;
    }
}

;// CONCATENATED MODULE: ./src/gradle/stopping.ts
// Ends Gradle's client, which makes the daemon cancel the build.

const stopping_WINDOWS = process.platform === 'win32';
const GRACE_MS = 5000;
/** Stops the client on the signal, or if this process is killed. Call the result once the client has ended. */
function supervise(client, signal) {
    const pid = String(client.pid);
    let lastResort;
    const stop = () => {
        // On Windows the child is cmd.exe, whose end would leave the client running.
        if (stopping_WINDOWS)
            (0,external_node_child_process_namespaceObject.spawn)('taskkill', ['/pid', pid, '/t', '/f'], { stdio: 'ignore' }).on('error', ignore);
        else
            client.kill('SIGTERM');
        lastResort = setTimeout(() => client.kill('SIGKILL'), GRACE_MS);
    };
    if (client.pid === undefined)
        return ignore;
    signal.addEventListener('abort', stop);
    // A build that outlived us would write into the next run's folders. The pipe closes however we end.
    const watchdog = stopping_WINDOWS
        ? undefined
        : (0,external_node_child_process_namespaceObject.spawn)('/bin/sh', ['-c', 'read -r line || kill "$0"', pid], { stdio: ['pipe', 'ignore', 'ignore'] });
    watchdog?.on('error', ignore).stdin.on('error', ignore);
    return () => {
        signal.removeEventListener('abort', stop);
        clearTimeout(lastResort);
        watchdog?.stdin.end('\n');
    };
}
function ignore() {
    // Without these helpers the build only takes longer to stop.
}

;// CONCATENATED MODULE: ./src/gradle/launcher.ts







const BUILD_FILES = ['settings.gradle', 'settings.gradle.kts', 'build.gradle', 'build.gradle.kts'];
/** The build's code must not see the action's inputs, nor the runner's credentials. */
const WITHHELD = /^(INPUT_|ACTIONS_.*TOKEN)/i;
/** Starts Gradle's client, and stops it on a signal, which makes the daemon cancel the build. */
class Launcher {
    #options;
    #command;
    #windows = process.platform === 'win32';
    constructor(options) {
        if (!BUILD_FILES.some((name) => (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(options.directory, name)))) {
            throw new UsageError(`There is no Gradle build in ${options.directory}. Set \`directory\` to the folder that holds settings.gradle.`);
        }
        this.#options = options;
        this.#command = commandFor(options.directory, options.executable, this.#windows);
    }
    /** Resolves to the exit status. Throws the signal's reason once Gradle has stopped for it. */
    run(args, onLine) {
        return follow(this.#options.log, (output) => this.#spawn(args, output), onLine, 'console');
    }
    async #spawn(args, output) {
        const { directory, env, signal } = this.#options;
        signal.throwIfAborted();
        if (this.#windows && args.some((word) => /[\r\n]/.test(word))) {
            throw new UsageError('Windows cannot pass Gradle an argument with a line break. Set the property through a variable named ORG_GRADLE_PROJECT_<name>.');
        }
        const [command, ...leading] = this.#command;
        const child = cross_spawn_default()(command, [...leading, ...args], {
            cwd: directory,
            env: Object.fromEntries(Object.entries(env).filter(([name]) => !WITHHELD.test(name))),
            stdio: ['ignore', output, output],
        });
        const release = supervise(child, signal);
        try {
            const status = await new Promise((done, fail) => {
                child.on('error', (error) => {
                    fail(launcher_explain(error, command));
                });
                child.on('exit', (code) => {
                    done(code ?? 1);
                });
            });
            signal.throwIfAborted();
            return status;
        }
        finally {
            release();
        }
    }
}
function launcher_explain(error, command) {
    switch (codeOf(error)) {
        case 'ENOENT':
            return new UsageError(`Cannot find ${command}. Commit the Gradle wrapper, put gradle on the PATH, or set \`gradle\` to the executable.`);
        case 'EACCES':
            return new UsageError(`Cannot execute ${command}. Set \`gradle\` to an executable file, such as bin/gradle.`);
        default:
            return error;
    }
}

;// CONCATENATED MODULE: ./src/gradle/read-model.ts




/** Runs the model script, which writes into the given empty folder. */
async function describeBuild(launcher, args, folder) {
    const output = new BuildConsole();
    const status = await launcher.run([`-Dripple.model=${folder}`, ...args], output.accept);
    const names = await (0,promises_namespaceObject.readdir)(folder);
    const read = (kind) => Promise.all(names
        .filter((name) => name.startsWith(`${kind}-`))
        .map(async (name) => JSON.parse(await (0,promises_namespaceObject.readFile)((0,external_node_path_namespaceObject.join)(folder, name), 'utf8'))));
    const version = (await read('gradle'))[0]?.version ?? (await askVersion(launcher));
    requireSupported(version);
    if (status !== 0) {
        const [failure] = await read('failure');
        const file = /'(.+)'/.exec(failure?.source ?? '')?.[1];
        const message = failure?.messages.join('\n') ?? output.cause();
        return {
            kind: 'failed',
            failure: file && failure?.line ? { message, file, line: failure.line } : { message },
        };
    }
    const [[problem], [tree], builds] = await Promise.all([read('problem'), read('tree'), read('build')]);
    if (problem || !tree)
        return { kind: 'unreadable', cause: problem?.message ?? 'Gradle announced no task graph' };
    return { kind: 'described', version, tree, builds };
}
/** For when Gradle did not get as far as our script. */
async function askVersion(launcher) {
    const output = new BuildConsole();
    let version;
    await launcher.run(['--version'], (line) => {
        output.accept(line);
        version ??= /^Gradle (\d+\.\d\S*)/.exec(line)?.[1];
    });
    if (version !== undefined)
        return version;
    const said = output.cause();
    throw new UsageError(/JAVA_HOME|java'?:? (command )?not found|java: No such file/.test(said)
        ? 'Gradle cannot find Java. Install a JDK, and set JAVA_HOME to it or put java on the PATH.'
        : `Gradle does not start. Make \`--version\` work, or set \`gradle\` to another executable. It said:\n${said}`);
}
function requireSupported(version) {
    const [major = 0, minor = 0] = version.split('.').map((part) => parseInt(part, 10));
    if (major > 7 || (major === 7 && minor >= 6))
        return;
    throw new UsageError(`This is Gradle ${version}, and Ripple needs 7.6 or later. Upgrade with \`./gradlew wrapper --gradle-version 7.6.4\`.`);
}

;// CONCATENATED MODULE: ./src/gradle/build.ts









/** The bundles carry a copy of this folder beside them. */
const SCRIPTS = (0,external_node_path_namespaceObject.join)((0,external_node_path_namespaceObject.dirname)((0,external_node_url_namespaceObject.fileURLToPath)(import.meta.url)), 'init');
/** Windows allows 8,191 characters for a whole command line. */
const LONGEST_ARGUMENT = 2000;
const NO_ORDERS = {
    skipped: [],
    inspected: [],
    excluded: {},
    excludedTests: {},
    mayBeEmpty: [],
    forced: [],
};
/** One Gradle build in one checkout, always invoked with the user's own command line. */
class Build {
    #options;
    #launcher;
    #portable;
    #cacheState;
    constructor(options) {
        this.#options = options;
        this.#launcher = new Launcher(options);
        this.#portable = new Portable(options.root, {});
    }
    /** Known once the model has been read with a cache folder. */
    get cacheState() {
        return this.#cacheState;
    }
    async readModel() {
        const { root, commandLine, scratch, cache } = this.#options;
        const args = [
            ...['--init-script', (0,external_node_path_namespaceObject.join)(SCRIPTS, 'model.gradle')],
            // Without --build-cache, so that the script can see what the build itself asks for.
            ...(cache ? [...cacheArguments(cache.folder), `-Dripple.cache.yields=${String(cache.yields)}`] : []),
            ...commandLine.forModel(),
        ];
        const folder = await (0,promises_namespaceObject.mkdtemp)((0,external_node_path_namespaceObject.join)(scratch, 'model-'));
        const description = await describeBuild(this.#launcher, args, folder);
        if (description.kind === 'unreadable')
            return description;
        if (description.kind === 'failed') {
            const { failure } = description;
            const message = failure.message.replaceAll(root + external_node_path_namespaceObject.sep, '');
            return {
                kind: 'failed',
                failure: { ...failure, message, file: failure.file && this.#portable.path(failure.file) },
            };
        }
        const { model, portable } = assembleModel(root, description, commandLine);
        this.#portable = portable;
        const state = await (0,promises_namespaceObject.readFile)((0,external_node_path_namespaceObject.join)(folder, 'cache.json'), 'utf8').catch(() => undefined);
        this.#cacheState = state === undefined ? undefined : JSON.parse(state);
        return { kind: 'model', model };
    }
    async execute(orders, stage, observer) {
        const { commandLine, scratch, cache } = this.#options;
        const folder = await (0,promises_namespaceObject.mkdtemp)((0,external_node_path_namespaceObject.join)(scratch, 'run-'));
        const [ordersFile, log] = [(0,external_node_path_namespaceObject.join)(folder, 'orders.json'), (0,external_node_path_namespaceObject.join)(folder, 'events.ndjson')];
        await (0,promises_namespaceObject.writeFile)(ordersFile, JSON.stringify({ ...orders, events: log }));
        const args = [
            ...['--init-script', (0,external_node_path_namespaceObject.join)(SCRIPTS, 'run.gradle')],
            `-Dripple.orders=${ordersFile}`,
            `-Dripple.forced=${await listArgument(orders.forced, (0,external_node_path_namespaceObject.join)(folder, 'forced.txt'))}`,
            ...(cache && this.#cacheState?.use === 'ours'
                ? [...cacheArguments(cache.folder), ...commandLine.withBuildCache()]
                : []),
            ...commandLine.forRun(stage === 'final'),
        ];
        const output = new BuildConsole((line) => observer?.output(line));
        const events = [];
        const status = await follow(log, () => this.#launcher.run(args, output.accept), (line, ended) => {
            // Half a line is what a daemon left when it died, which the exit status tells.
            if (!ended)
                return;
            const event = this.#makePortable(JSON.parse(line));
            events.push(event);
            observer?.event(event);
        });
        return {
            stage,
            events,
            failure: status === 0 ? undefined : { message: output.cause() },
            strayFailure: status !== 0 && output.sawStrayFailure,
        };
    }
    #makePortable(event) {
        if (event.event !== 'classpath')
            return event;
        const { path } = this.#portable;
        return { ...event, classpath: event.classpath.map(path), testDirs: event.testDirs.map(path) };
    }
}
/** Encoded as Java's URLEncoder does. A short list stays inline, where it keeps the configuration cache valid. */
async function listArgument(ids, file) {
    const list = ids.map((id) => new URLSearchParams({ '': id }).toString().slice(1)).join(',');
    if (list.length <= LONGEST_ARGUMENT)
        return list;
    await (0,promises_namespaceObject.writeFile)(file, list);
    return `@${file}`;
}
function cacheArguments(folder) {
    return ['--init-script', (0,external_node_path_namespaceObject.join)(SCRIPTS, 'cache.gradle'), `-Dripple.cache=${folder}`];
}

;// CONCATENATED MODULE: ./src/select/facts.ts

function brief(value) {
    return digestOfBytes(value).slice(0, 6);
}
function byLabel(values) {
    const known = new Map();
    for (const [label, value] of values) {
        // Two libraries may share a file name, and neither may hide the other.
        const earlier = known.get(label);
        known.set(label, earlier === undefined || earlier === value ? value : digestOf([earlier, value]));
    }
    return known;
}
/** A named part of a key: labelled values, such as `file core/A.java` and its blob id. Order counts. */
class Facts {
    name;
    #given;
    #digest;
    /** @param values A function if they are seldom needed, and not worth keeping. */
    constructor(name, values) {
        this.name = name;
        this.#given = typeof values === 'function' ? values : byLabel(values);
    }
    get #values() {
        return typeof this.#given === 'function' ? byLabel(this.#given()) : this.#given;
    }
    get digest() {
        return (this.#digest ??= digestOf([...this.#values].flat()));
    }
    get labels() {
        return [...this.#values.keys()];
    }
    get isEmpty() {
        return this.#values.size === 0;
    }
    toBaseline() {
        return Object.fromEntries([...this.#values].map(([label, value]) => [label, brief(value)]));
    }
    /** Empty if the baseline does not know this group. */
    changesSince(baseline) {
        const known = baseline.get(this.name);
        if (!known)
            return [];
        const before = new Map(Object.entries(known));
        const changes = [];
        for (const [label, value] of this.#values) {
            if (!before.has(label))
                changes.push({ label, how: 'added' });
            else if (before.get(label) !== brief(value))
                changes.push({ label, how: 'changed' });
            before.delete(label);
        }
        for (const label of before.keys())
            changes.push({ label, how: 'removed' });
        return changes;
    }
}
function keyOf(subject, groups, ...more) {
    const filled = groups.filter((group) => !group.isEmpty);
    return digestOf([subject, ...filled.flatMap((group) => [group.name, group.digest]), ...more]);
}

;// CONCATENATED MODULE: ./src/select/task-graph.ts


/** How the tasks of a model relate: by declared edges, and by reading what another writes. */
class TaskGraph {
    tasks;
    #byId;
    #position;
    #writers;
    #finalized;
    #generated;
    #reads = new Map();
    #upstream = new Map();
    #testsBehind = new Map();
    #feeders = new Map();
    #producers = new Map();
    #sideInputs = new Map();
    #writersAt = new Map();
    #reports = lazy(() => collections_groupBy(this.tasks
        .filter((task) => task.role === 'reports')
        .flatMap((report) => this.testsBehind(report).map((test) => ({ report, test }))), ({ test }) => test));
    outputs;
    constructor(model) {
        this.tasks = model.tasks;
        this.#byId = new Map(model.tasks.map((task) => [task.id, task]));
        this.#position = new Map(model.tasks.map((task, index) => [task, index]));
        const index = (keysOf) => collections_groupBy(model.tasks.flatMap((task) => keysOf(task).map((key) => ({ key, task }))), ({ key }) => key);
        this.#writers = index((task) => task.outputs);
        this.#finalized = index((task) => task.finalizedBy);
        this.#generated = new Set(model.generatedDirs);
        this.outputs = new PathIndex(this.#writers.keys());
    }
    resolve(ids) {
        return ids.flatMap((id) => this.#byId.get(id) ?? []);
    }
    isBefore(first, second) {
        return (this.#position.get(first) ?? 0) < (this.#position.get(second) ?? 0);
    }
    finalizedBy(finalizer) {
        return this.#finalized.get(finalizer.id)?.map(({ task }) => task) ?? [];
    }
    /** The tasks before the reader that write this very path, or a folder above it. */
    writersOf(path, reader) {
        const all = getOrAdd(this.#writersAt, path, () => [...selfAndAncestors(path)].flatMap((dir) => this.#writers.get(dir) ?? []).map(({ task }) => task));
        return all.filter((task) => this.isBefore(task, reader));
    }
    /** The same, and those that write inside it. */
    writersAround(path, reader) {
        return [...this.writersOf(path, reader), ...this.#writing(this.outputs.under(path), reader)];
    }
    /** The tasks whose outputs are among a task's inputs. A test class path does not count. */
    reads(task) {
        return getOrAdd(this.#reads, task, () => {
            const throughTrees = task.inputs.trees.flatMap(({ root, files }) => [
                ...this.writersOf(root, task),
                // A filter over a project's folder rarely means its build folder, unless an edge says so.
                ...this.#writing(this.outputs.under(root), task).filter((writer) => task.dependsOn.includes(writer.id) ||
                    isWithinAny(root, this.#generated) ||
                    writer.outputs.some((output) => !isWithinAny(output, this.#generated))),
                ...files
                    .filter((file) => isWithinAny(file, this.#generated))
                    .flatMap((file) => this.writersOf(file, task)),
            ]);
            return sorted([
                ...task.inputs.paths.flatMap((path) => this.writersAround(path, task)),
                ...throughTrees,
            ]);
        });
    }
    /** All that comes directly before a task. */
    upstream(task) {
        return getOrAdd(this.#upstream, task, () => sorted([
            ...this.resolve(task.dependsOn),
            ...this.reads(task),
            ...this.classpathProducers(task),
            ...this.#verified(task),
            ...this.#afterthoughts(task),
            // Tests that must wait for a task without outputs rely on what it does, such as starting a server.
            ...this.resolve(task.test ? task.mustRunAfter : []).filter((other) => isSetUp(other) && this.isBefore(other, task)),
        ]));
    }
    classpathProducers(task) {
        const { test } = task;
        if (!test)
            return [];
        return getOrAdd(this.#producers, task, () => sorted([
            ...test.classpath.flatMap((path) => this.writersAround(path, task)),
            ...this.resolve(test.producers).filter((other) => this.isBefore(other, task)),
        ]));
    }
    /** The tasks whose work ends up on a test class path, where it can be looked at. */
    feeders(test) {
        return getOrAdd(this.#feeders, test, () => collections_closure(this.classpathProducers(test), (task) => this.reads(task)));
    }
    /** The tasks whose work may reach the tests in some other way: a generated file, a server. */
    sideInputs(test) {
        return getOrAdd(this.#sideInputs, test, () => this.#findSideInputs(test));
    }
    #findSideInputs(test) {
        const feeders = this.feeders(test);
        const matters = (task) => feeders.has(task) || (task.role !== 'verifies' && task.role !== 'reports');
        // Kotlin's test compilation depends on the project's jar, which only packs what is on the class path.
        const repacks = (task) => task.role === 'ships' &&
            !feeders.has(task) &&
            task.outputs.every((output) => output.endsWith('.jar')) &&
            this.reads(task).every((other) => feeders.has(other));
        const before = collections_closure(this.upstream(test).filter(matters), (task) => this.upstream(task).filter((other) => matters(other) && !(task.role === 'compiles' && repacks(other))));
        const beside = [...before].filter((task) => !feeders.has(task) && task.kind !== 'lifecycle' && task.kind !== 'disabled');
        // A check may stand between the tests and their set-up, as one that waits for a server does.
        const setUp = [
            ...collections_closure(this.upstream(test), (task) => (task.kind === 'test' ? [] : this.upstream(task))),
        ].filter(isSetUp);
        return sorted([...beside, ...setUp, ...this.reads(test)]);
    }
    /** The Test tasks whose results a task takes, directly or through reports. */
    testsBehind(task) {
        // A task with code of its own may read results that it does not declare.
        const direct = (taker) => taker.kind === 'test' || taker.role === 'ships' || taker.role === 'cleans' || taker.role === 'compiles'
            ? this.reads(taker)
            : this.upstream(taker);
        if (task.kind === 'lifecycle' || task.kind === 'disabled')
            return [];
        return getOrAdd(this.#testsBehind, task, () => {
            const taken = collections_closure(direct(task), (other) => (other.role === 'reports' ? direct(other) : []));
            return [...taken].filter((other) => other.kind === 'test');
        });
    }
    /** The reports on a Test task's results. */
    reportsOn(test) {
        return (this.#reports()
            .get(test)
            ?.map(({ report }) => report) ?? []);
    }
    /** The Test tasks that must run whole whenever this task runs. */
    judgedBy(task) {
        return task.role === 'reports' ? [] : this.testsBehind(task);
    }
    /** A check that finalizes a task looks at its work, whether or not it says so. */
    #verified(task) {
        const looks = task.role === 'verifies' && task.kind !== 'test';
        return looks ? this.finalizedBy(task).filter((other) => this.isBefore(other, task)) : [];
    }
    /** A finalizer of a dependency may rework what that has made, as a weaver does. */
    #afterthoughts(task) {
        return this.resolve(task.dependsOn)
            .flatMap((dependency) => (dependency.kind === 'test' ? [] : this.resolve(dependency.finalizedBy)))
            .filter((other) => this.isBefore(other, task) && other.role !== 'verifies' && other.role !== 'reports');
    }
    #writing(outputs, reader) {
        return outputs
            .flatMap((path) => this.#writers.get(path) ?? [])
            .flatMap(({ task }) => (this.isBefore(task, reader) ? task : []));
    }
}
/** It does something that leaves no outputs, and is neither a check, a clean nor a release. */
function isSetUp(task) {
    return task.kind === 'effect' && task.role === 'other';
}
function sorted(tasks) {
    return [...new Set(tasks)].sort((a, b) => (a.id < b.id ? -1 : 1));
}

;// CONCATENATED MODULE: ./src/select/preparation.ts


function producersFor(graph, tests) {
    const wanted = new Map();
    for (const test of tests) {
        const producers = graph
            .classpathProducers(test)
            .flatMap((task) => (hasActions(task) ? task : nearestBefore(graph, task)));
        for (const task of producers)
            if (!wanted.has(task))
                wanted.set(task, { kind: 'needed', by: test.id });
    }
    return wanted;
}
const comesEarly = (graph) => (task) => task.kind !== 'test' && graph.testsBehind(task).length === 0;
/** What must run before the class paths of these Test tasks can be read. No test is among it. */
function toPrepare(graph, tests, goals) {
    const wanted = withNeeds(graph, producersFor(graph, tests), comesEarly(graph));
    // A `clean` that comes first must not wait until the classes are there.
    const cleans = [...goals].filter((task) => task.role === 'cleans' && [...wanted.keys()].some((other) => graph.isBefore(task, other)));
    for (const task of cleans)
        wanted.set(task, { kind: 'requested' });
    return withNeeds(graph, wanted, comesEarly(graph));
}
/** Why a Test task's class path cannot be built ahead of the tests, if it cannot. */
function obstacleToPreparing(graph, test) {
    const needed = withNeeds(graph, producersFor(graph, [test]), (task) => task.kind !== 'test');
    const late = [...needed].find(([task, reason]) => reason.kind === 'needed' && !comesEarly(graph)(task));
    if (late)
        return `its class path needs ${late[0].id}, which comes after other tests`;
    // Between two invocations nothing would take the set-up down, and the second would start it again.
    const setUp = [...needed.keys()].find((task) => isSetUp(task) && !task.conditional);
    const tearDown = graph.resolve(test.finalizedBy).find((task) => isSetUp(task) && !needed.has(task));
    return setUp && tearDown && setUp.finalizedBy.length === 0
        ? `its class path needs ${setUp.id}, which ${tearDown.id} may undo only after the tests`
        : undefined;
}

;// CONCATENATED MODULE: ./src/select/classes/class-hashes.ts





/** These describe a method to people and compilers. No library calls a method for having them. */
const DESCRIPTIVE = /^(java\/lang|kotlin|groovy\/transform|org\/(jspecify|checkerframework|apiguardian)|com\/google\/errorprone)\/|\/(Nullable|Non[nN]ull|CheckForNull|CheckReturnValue|Nonnegative)$/;
/** A library may call any instance method, and finds annotated ones by itself. */
function goesWithClass(method) {
    return (!method.isStatic ||
        method.name === '<clinit>' ||
        method.annotations.some((name) => !DESCRIPTIVE.test(name)));
}
/** What a class is to its users, and what more it is to reflection. The methods have hashes of their own. */
const hashesOf = once((type) => ({
    used: digestOf([type.header.hash, ...type.methods.filter(goesWithClass).map(signatureOf)]),
    open: digestOf([
        ...type.methods.filter((method) => !method.isSynthetic).map(signatureOf),
        ...type.memberClasses,
    ]),
}));
/** The group of a baseline that holds the hashes of a class, given the project that made it. */
function groupOf(type, owner) {
    return `class ${type.name} in /${owner}`;
}
const factsByOwner = once(() => new Map());
/** The hashes that the nodes of a class have, for a baseline. */
function factsOfClass(type, owner) {
    const values = () => [
        ...Object.entries(hashesOf(type)),
        ...type.methods.map((method) => [signatureOf(method), method.hash]),
    ];
    return getOrAdd(factsByOwner(type), owner, () => new Facts(groupOf(type, owner), values));
}

;// CONCATENATED MODULE: ./src/select/classes/class-pool.ts



/** Some of the class paths of a pool. There is one object for each such set. */
class Audience {
    isSeveral;
    #bits;
    #covered = new Map();
    constructor(bits) {
        this.#bits = bits;
        this.isSeveral = (bits & (bits - 1n)) !== 0n;
    }
    covers(other) {
        return other === this || getOrAdd(this.#covered, other, () => (other.#bits & ~this.#bits) === 0n);
    }
}
/** The build's own classes on several class paths, so that each is indexed once. Lookups give names. */
class ClassPool {
    #byName = new Map();
    #inBundle = new Map();
    names;
    constructor(classpaths) {
        const presences = new Map();
        for (const [at, classpath] of classpaths.entries()) {
            for (const { bundle, owner } of classpath) {
                const presence = getOrAdd(presences, bundle, () => ({ bits: 0n, owners: new Set() }));
                presence.bits |= 1n << BigInt(at);
                presence.owners.add(owner);
            }
        }
        const copies = [...presences.keys()].flatMap((bundle) => Array.from(bundle.classes, ([path, type]) => ({ type, path, bundle })));
        const audiences = new Map();
        const placeOf = rememberingLast((bundles) => {
            const each = bundles.flatMap((bundle) => presences.get(bundle) ?? []);
            const [owner = '', ...rivals] = new Set(each.flatMap(({ owners }) => [...owners]));
            const bits = each.reduce((all, presence) => all | presence.bits, 0n);
            const isOnce = each.reduce((total, presence) => total + presence.bits, 0n) === bits;
            const audience = () => getOrAdd(audiences, bits.toString(32), () => new Audience(bits));
            return { owner, isOnce, audience: rivals.length === 0 ? audience() : undefined };
        });
        for (const [name, [first, ...rest]] of collections_groupBy(copies, ({ type }) => type.name)) {
            if (!first)
                continue;
            const { owner, isOnce, audience } = placeOf([first, ...rest].map(({ bundle }) => bundle));
            const areAlike = rest.every(({ type }) => type === first.type);
            this.#byName.set(name, {
                copies: [first, ...rest],
                owner,
                isOnce,
                audience: areAlike ? audience : undefined,
            });
        }
        this.names = [...this.#byName.keys()];
    }
    get(name) {
        return this.#byName.get(name);
    }
    /** The classes of a bundle that meet no namesake on any class path, and the names of the rest. */
    contentsOf(bundle) {
        return getOrAdd(this.#inBundle, bundle, () => {
            const types = [...bundle.classes.values()];
            const isAlone = ({ name }) => this.get(name)?.isOnce === true;
            return {
                alone: types.filter(isAlone),
                contested: types.flatMap((type) => (isAlone(type) ? [] : type.name)),
            };
        });
    }
    byPackage = lazy(() => collections_groupBy(this.names, parentOf));
    bySimpleName = lazy(() => collections_groupBy(this.names, baseName));
    byOutermost = lazy(() => collections_groupBy(this.names, outermost));
    byFlatName = lazy(() => collections_groupBy(this.names, flatten));
    tree = lazy(() => new PathIndex(this.names));
    /** How flat names begin, such as `com/`. */
    starts = lazy(() => [...new Set([...this.byFlatName().keys()].map((name) => name.slice(0, name.indexOf('/') + 1)))].filter((start) => start !== ''));
    longestName = lazy(() => this.names.reduce((longest, name) => Math.max(longest, name.length), 0));
    byStaticMethod = lazy(() => {
        const owners = new Map();
        for (const [name, { copies }] of this.#byName) {
            for (const method of copies.flatMap(({ type }) => type.methods)) {
                const known = method.isStatic ? getOrAdd(owners, method.name, () => []) : undefined;
                if (known && known.at(-1) !== name)
                    known.push(name);
            }
        }
        return owners;
    });
}
/** Classes that follow each other are nearly always in the same bundles. */
function rememberingLast(make) {
    let last;
    return (keys) => {
        if (last?.keys.length !== keys.length || last.keys.some((key, at) => key !== keys[at]))
            last = { keys, value: make(keys) };
        return last.value;
    };
}

;// CONCATENATED MODULE: ./src/select/classes/class-sources.ts




/** The classes on one class path, which must be one of the pool's. */
function onClasspath(bundles, pool = new ClassPool([bundles])) {
    const places = new Map(bundles.map(({ bundle }, at) => [bundle, at]).reverse());
    const placeOf = ({ bundle }) => places.get(bundle) ?? -1;
    const copiesOf = (name) => (pool.get(name)?.copies ?? [])
        .filter((copy) => placeOf(copy) >= 0)
        .sort((a, b) => placeOf(a) - placeOf(b));
    const merged = new Map();
    const get = (name) => {
        const found = pool.get(name);
        if (!found)
            return undefined;
        if (!found.audience)
            return getOrAdd(merged, name, () => mergeAll(copiesOf(name)));
        for (const { bundle, type } of found.copies)
            if (places.has(bundle))
                return type;
        return undefined;
    };
    return {
        pool,
        get,
        ownerOf: ({ name }) => {
            const found = pool.get(name);
            if (found?.audience)
                return found.owner;
            const [first] = copiesOf(name);
            return (first && bundles[placeOf(first)]?.owner) ?? '';
        },
        all: lazy(() => {
            const contents = [...places.keys()].reverse().map((bundle) => pool.contentsOf(bundle));
            const contested = [...new Set(contents.flatMap((each) => each.contested))];
            const all = contested.flatMap((name) => get(name) ?? []);
            for (const { alone } of contents)
                for (const type of alone)
                    all.push(type);
            return all;
        }),
    };
}
/** All that any class path of the pool has. Its list holds each version of a class by itself. */
function onAnyClasspath(pool) {
    const merged = new Map();
    return {
        pool,
        get: (name) => {
            const found = pool.get(name);
            if (!found || found.audience)
                return found?.copies[0].type;
            return getOrAdd(merged, name, () => mergeAll(found.copies));
        },
        ownerOf: ({ name }) => pool.get(name)?.owner ?? '',
        all: lazy(() => [
            ...new Set(pool.names.flatMap((name) => pool.get(name)?.copies.map(({ type }) => type) ?? [])),
        ]),
    };
}
function mergeAll([first, ...rest]) {
    // A project's classes and its jar are often on one class path.
    if (rest.every(({ type }) => type === first?.type))
        return first?.type;
    return first && rest.reduce((all, { type, path }) => merge(all, type, path), first.type);
}
/** One name may occur twice on a class path, or once per Java release in a jar. All versions count. */
function merge(first, second, path) {
    const both = (pick) => [...pick(first), ...pick(second)];
    const versions = collections_groupBy(both((type) => type.methods), signatureOf);
    return {
        ...first,
        isAbstract: first.isAbstract && second.isAbstract,
        interfaces: [...first.interfaces, ...supertypesOf(second)],
        memberClasses: both((type) => type.memberClasses),
        permittedSubclasses: both((type) => type.permittedSubclasses),
        supertypeArguments: both((type) => type.supertypeArguments),
        fields: both((type) => type.fields),
        // The versions of a method have one entry in a baseline, so they get one hash.
        methods: [...versions.values()].flatMap((same) => {
            const hash = digestOf(same.map((method) => method.hash));
            return same.map((method) => ({ ...method, hash }));
        }),
        parameterNames: digestOf(both((type) => [type.parameterNames])),
        header: {
            // Which version holds which method matters, so the header stands for all of them.
            hash: digestOf([
                path,
                ...both((type) => [type.header.hash, ...type.methods.map((method) => method.hash)]),
            ]),
            types: both((type) => type.header.types),
            literals: both((type) => type.header.literals),
            calls: both((type) => type.header.calls),
            strings: both((type) => type.header.strings),
            annotations: both((type) => type.header.annotations),
        },
    };
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __nccwpck_require__(6);
var picomatch_default = /*#__PURE__*/__nccwpck_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/select/volatile.ts



/** Names of properties match in any letter case, with or without `.`, `-` and `_`. */
const DEFAULT_VOLATILE = [
    ...['git.properties', 'build-info.properties'],
    ...['build.time', 'build.timestamp', 'build.date', 'build.number', 'build.host'],
    ...['Built-By', 'Built-At', 'Built-Date', 'Bnd-LastModified'],
];
const fold = (name) => name.toLowerCase().replace(/[-._]/g, '');
/** Names of resources and properties that change on every build. */
class Volatile {
    static defaults = new Volatile(DEFAULT_VOLATILE);
    #resource;
    #properties;
    constructor(patterns) {
        const globs = patterns.map((pattern) => pattern.replace(/^\/+/, '')).filter((glob) => glob !== '');
        this.#resource = picomatch_default()(globs, { dot: true, nonegate: true });
        this.#properties = patterns.map(fold);
    }
    /** By its path on the class path, or by its file name. */
    hasResource(path) {
        return this.#resource(path) || this.#resource(baseName(path));
    }
    hasProperty(name) {
        const folded = fold(name);
        return this.#properties.some((pattern) => matchesWildcard(pattern, folded));
    }
}
/** The property in the label of a setting: `x` in `systemProperties[x]`, `argument -Px` or plain `x`. */
function propertyIn(label) {
    return /\[(.*)\]$|^(?:argument -[PD]|ORG_GRADLE_PROJECT_)(.*)$/s.exec(label)?.slice(1).join('') ?? label;
}
/** Settings as facts, in a fixed order, less the volatile ones. */
function steadySettings(settings, volatile) {
    return Object.entries(settings)
        .filter(([label]) => ![volatile, Volatile.defaults].some((names) => names.hasProperty(propertyIn(label))))
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([label, value]) => [`setting ${label}`, value]);
}

;// CONCATENATED MODULE: ./src/select/classes/resources.ts



const MANIFEST = 'META-INF/MANIFEST.MF';
/** The comment that Properties.store writes. */
const DATE_COMMENT = /^#\w{3} \w{3} \d\d \d\d:\d\d:\d\d \S+ \d{4}\s*$/;
function resources_textOf(resource) {
    const { bytes } = resource;
    if (!bytes)
        return undefined;
    const wide = bytes[0] === 0xff && bytes[1] === 0xfe
        ? 'utf-16le'
        : bytes[0] === 0xfe && bytes[1] === 0xff
            ? 'utf-16be'
            : undefined;
    return new TextDecoder(wide).decode(bytes);
}
/** Hashes resources without what changes on every build. */
function steadying(volatile, normalization) {
    const matching = (globs) => picomatch_default()(globs.filter((glob) => glob !== '').map((glob) => glob.replace(/\/$/, '/**')), { dot: true, nonegate: true, nobrace: true, noextglob: true });
    const isIgnored = matching(normalization.resources);
    const ignoredKeys = Object.entries(normalization.properties).map(([glob, keys]) => ({
        matches: matching([glob]),
        keys,
    }));
    return (path, resource) => {
        if (isIgnored(path) || volatile.hasResource(path))
            return { digest: undefined, assumed: false };
        if (Volatile.defaults.hasResource(path))
            return { digest: undefined, assumed: true };
        const isManifest = path === MANIFEST;
        if (!resource.bytes || !(isManifest || path.endsWith('.properties')))
            return { digest: resource.digest, assumed: false };
        const declared = isManifest
            ? normalization.attributes
            : ignoredKeys.flatMap(({ matches, keys }) => (matches(path) ? keys : []));
        let assumed = false;
        const kept = resources_entriesOf(Buffer.from(resource.bytes).toString('latin1'), isManifest).filter((entry) => {
            const key = /^\s*([^#!\s=:][^\s=:]*)/.exec(entry)?.[1];
            if (key === undefined)
                return !DATE_COMMENT.test(entry);
            if (declared.includes(isManifest ? key.toLowerCase() : key) || volatile.hasProperty(key))
                return false;
            const stamp = Volatile.defaults.hasProperty(key);
            assumed ||= stamp;
            return !stamp;
        });
        return { digest: digestOfBytes(kept.join('')), assumed };
    };
}
/** Lines, each with its ending and with the lines that continue it. */
function resources_entriesOf(text, isManifest) {
    const entries = [];
    let isOpen = false;
    for (const line of text.match(/[^\r\n]*(?:\r\n|\r|\n|$)/g) ?? []) {
        const last = entries.at(-1);
        if (last && (isManifest ? line.startsWith(' ') : isOpen))
            last.push(line);
        else
            entries.push([line]);
        isOpen = (isOpen || !/^\s*[#!]/.test(line)) && endsOpen(line);
    }
    return entries.map((lines) => lines.join(''));
}
/** An odd number of backslashes before the line's end escapes it. */
function endsOpen(line) {
    const end = line.length - (line.endsWith('\r\n') ? 2 : 1);
    let start = end;
    while (line[start - 1] === '\\')
        start--;
    return (end - start) % 2 === 1;
}

;// CONCATENATED MODULE: ./src/select/classes/classpath-facts.ts



/** Everything on the class path but our own classes. */
function classpathFacts(task, setup, classpath, keys) {
    const steady = steadying(keys.volatile, setup.normalization);
    const assumed = new Set();
    const order = [];
    const facts = classpath.flatMap((entry) => {
        const [writer] = keys.graph.writersOf(entry.path, task);
        // The name of a jar of ours may hold a version, so its task stands for it.
        order.push(writer?.id ?? baseName(entry.path));
        if (!writer || !('bundle' in entry))
            return keys.files.inputFacts(task, { paths: [entry.path], trees: [] });
        return [...entry.bundle.resources].flatMap(([path, resource]) => {
            const { digest, assumed: guessed } = steady(path, resource);
            if (guessed)
                assumed.add(baseName(path));
            return digest === undefined ? [] : [[`resource ${path} of ${writer.id}`, digest]];
        });
    });
    // A checked-in file is no stamp, whatever its name, and its edits count.
    const sources = assumed.size === 0 ? [] : [...keys.graph.feeders(task)].flatMap((feeder) => keys.files.claimedBy(feeder));
    const edited = sources.filter((path) => assumed.has(baseName(path)) && !keys.workspace.snapshot.untracked.has(path));
    return new Facts(`class path ${task.id}`, [
        ...facts,
        ...keys.files.factsOf(edited),
        ['the order of the class path', order.join('\n')],
    ]);
}

;// CONCATENATED MODULE: ./src/select/rules/rule.ts
function opening(types, reach) {
    return types.map((type) => reach.open(type.name));
}
/** Targets that only a test with the habit reaches. */
function when(habit, nodes) {
    return nodes.map((to) => to && { to, when: habit });
}
/** Whether the code makes such a call to a method that a library declares. */
function callsLibrary(code, reach, matches) {
    return code.calls.some((call) => matches(call) && reach.classes.resolve(call).length === 0);
}
function isGroovy(type) {
    return (type.sourceFile?.endsWith('.groovy') === true || type.interfaces.includes('groovy/lang/GroovyObject'));
}
/** The names of the methods that the code calls. Groovy keeps those as strings. */
function calledNames(code, owner) {
    return [...code.calls.map((call) => call.name), ...(isGroovy(owner) ? code.strings : [])];
}
function nameOf(code) {
    return 'name' in code ? code.name : undefined;
}
/** Whether a call has a parameter of this class, or an array of it. */
function takes(call, className) {
    const at = call.descriptor.indexOf(`L${className};`);
    return at >= 0 && at < call.descriptor.indexOf(')');
}
/** A pattern for the names that start in one of these ways. */
function startingWith(...starts) {
    return new RegExp(`^(${starts.join('|')})`);
}

;// CONCATENATED MODULE: ./src/select/rules/companions.ts
// Classes that a library finds by adding to the name of another.





/** Those that people write by hand. The first group is looked for given only an object. */
const OF_OBJECT = ['BeanInfo', 'Editor', 'Customizer', 'PersistenceDelegate', 'JsonAdapter'];
const OF_CLASS = [...OF_OBJECT, 'Impl', '_'];
const stemOf = (name) => baseName(name).replace(/[$_]/g, '');
function isGenerated(type, reach) {
    return type.sourceFile === undefined || !reach.around.files.names.hasFileNamed(type.sourceFile);
}
/** A generator may add any words to a name, so generated classes are filed under each run of their words. */
const generatedByStem = once((reach) => {
    const byStem = new Map();
    for (const type of reach.classes.all) {
        if (type.enclosing !== undefined || !isGenerated(type, reach))
            continue;
        const words = stemOf(type.name).split(/(?=\p{Lu})/u);
        const stems = words.flatMap((_, from) => words.slice(from).map((_, more) => words.slice(from, from + more + 1).join('')));
        for (const stem of new Set(stems))
            getOrAdd(byStem, joinPath(parentOf(type.name), stem), () => []).push(type);
    }
    return byStem;
});
function generatedFor(type, reach) {
    const found = generatedByStem(reach).get(joinPath(parentOf(type.name), stemOf(type.name))) ?? [];
    return found.filter((other) => other.name !== outermost(type.name));
}
const namingConvention = {
    name: 'naming-convention',
    says: 'libraries find companions by name, such as FooImpl, FooBeanInfo or a generated Foo_Adapter',
    onUse: (type, reach) => [
        ...OF_OBJECT.map((suffix) => reach.used(type.name + suffix)),
        ...(isGenerated(type, reach) ? [] : generatedFor(type, reach).map((other) => reach.used(other.name))),
    ],
    onOpen: (type, reach) => [
        ...OF_CLASS.map((suffix) => reach.open(type.name + suffix)),
        ...opening(generatedFor(type, reach), reach),
    ],
};

;// CONCATENATED MODULE: ./src/select/classes/node.ts
/**
 * What a test does somewhere in the code that it reaches, which gives meaning to what it reaches elsewhere.
 * Each is one bit of a set.
 */
const Habit = {
    looksUpMethods: 1,
    callsDynamically: 2,
    looksOutward: 4,
    opensFiles: 8,
    listsFolders: 16,
};
function isFollowed(edge, habits) {
    return edge.when === undefined || (habits & edge.when) !== 0;
}

;// CONCATENATED MODULE: external "node:path/posix"
const posix_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path/posix");
;// CONCATENATED MODULE: ./src/select/file-names.ts



const SOURCE_FILE = /\.(java|kt|kts|groovy|scala)$/;
/** The strings that stand for the working directory, or for a folder above it. */
const WORKING_DIR = /^(user\.dir|(\.\.?[/\\])*\.{0,2})$/;
const THIS_FOLDER = ['', '.', './', 'user.dir'];
const LONGEST_PATH = 4096;
const MEDIA_TYPE = /^(text|application|image|audio|video|font|model|message|multipart)\/(\*|[a-z][\w+-]*|vnd\.[\w.+-]+)$/;
const PLACEHOLDER = /[*%${]/;
function isExtension(text) {
    return /^\.\w{1,10}$/.test(text);
}
/** The words of a text that look like paths. */
function pathsIn(text) {
    if (!/[./\\]/.test(text))
        return [];
    return text
        .split(/[\s"'`<>|=,;:()[\]]+/)
        .filter((word) => word.length < LONGEST_PATH && /[./\\]/.test(word) && /[^./\\]/.test(word));
}
/** Finds the files and folders that a string may name. It errs on the side of more. */
class FileNames {
    #index;
    #byName;
    #byStem;
    #folders = new Set();
    #words;
    #root;
    constructor(paths, root) {
        this.#index = new PathIndex(paths);
        this.#byName = collections_groupBy(paths, baseName);
        // The stem of a source file is the name of a class, which many strings are for other reasons.
        const data = paths.filter((path) => !SOURCE_FILE.test(path) && /[^/]\.\w+$/.test(path));
        this.#byStem = collections_groupBy(data, (path) => baseName(withoutExtension(path)));
        this.#root = root;
        for (const path of paths) {
            for (const dir of selfAndAncestors(path)) {
                if (this.#folders.has(dir))
                    break;
                this.#folders.add(dir);
            }
        }
        this.#words = new Set([...THIS_FOLDER, ...this.#byStem.keys(), ...[...this.#folders].map(baseName)]);
    }
    filesUnder(path) {
        return this.#index.under(path);
    }
    hasFileNamed(name) {
        return this.#byName.has(name);
    }
    resolve(mentions, workingDir) {
        const strings = mentions.strings.filter((text) => this.#mayName(text));
        if (strings.length === 0)
            return [];
        const above = [...selfAndAncestors(workingDir)];
        const extensions = mentions.strings.filter(isExtension);
        const named = strings
            .flatMap(withTail)
            .flatMap((text) => [
            ...this.#named(text, mentions, above),
            ...this.#completed(text, (file) => mentions.unfinished ?? extensions.some((end) => file.endsWith(end))),
        ]);
        return [...new Set(named)];
    }
    /**
     * Gives a way to drop the strings that name nothing from any of these working directories. It returns
     * undefined if none is left.
     */
    narrowing(workingDirs) {
        const bases = new Set(workingDirs.flatMap((dir) => [...selfAndAncestors(dir)]));
        const firsts = new Set([...this.#folders].filter((path) => bases.has(parentOf(path))).map(baseName));
        const mayName = (text, lists) => {
            if (this.#byStem.has(baseName(text)))
                return true;
            if (THIS_FOLDER.includes(text))
                return lists;
            const { rooted, ups, rest } = this.#parse(text);
            if (rooted)
                return true;
            return rest.length === 0
                ? lists && ups > 0
                : firsts.has(rest[0] ?? '') || this.#byName.has(rest.at(-1) ?? '');
        };
        return (mentions) => {
            const names = (text) => this.#mayName(text) && withTail(text).some((each) => mayName(each, mentions.lists));
            if (!mentions.strings.some(names))
                return undefined;
            return { ...mentions, strings: mentions.strings.filter((text) => isExtension(text) || names(text)) };
        };
    }
    /** A quick way to rule out most strings: those that are a single name, which nothing has. */
    #mayName(text) {
        if (text.length >= LONGEST_PATH)
            return false;
        return this.#words.has(text) || !isSingleName(text);
    }
    /** The files that a text names but for their extension. */
    #completed(text, hasExtension) {
        const files = this.#byStem.get(baseName(text));
        if (!files)
            return [];
        const suffix = `/${text.replace(/^[./]+/, '')}`;
        return files.filter((file) => `/${withoutExtension(file)}`.endsWith(suffix) && hasExtension(file));
    }
    #named(text, { climbs, lists }, above) {
        if (THIS_FOLDER.includes(text))
            return lists ? above.slice(0, 1) : [];
        const { rooted, isAbsolute, ups, rest } = this.#parse(text);
        if (rooted)
            return rest.length === 0 ? [''] : this.#longest('', rest, 1);
        if (rest.length === 0)
            return lists && ups > 0 ? above.slice(ups, ups + 1) : [];
        const suffix = `/${rest.join('/')}`;
        const files = this.#byName.get(baseName(suffix))?.filter((file) => `/${file}`.endsWith(suffix)) ?? [];
        const folders = above.flatMap((base, height) => {
            const explicit = !isAbsolute && (height === 0 || ups > 0);
            if (MEDIA_TYPE.test(text))
                return this.#longest(base, rest, 2);
            // One word is too little to point at another project, unless the code climbs there.
            return this.#longest(base, rest, explicit || (rest.length === 1 && (climbs || height === 0)) ? 1 : 2);
        });
        return [...files, ...folders];
    }
    /** `rest` is what follows the repository's root, or the steps up. */
    #parse(text) {
        if (isSingleName(text))
            return { rooted: false, isAbsolute: false, ups: 0, rest: [text] };
        const path = text.replace(/\\+/g, '/').replace(/^file:(\/\/)?/, '');
        const root = [ROOT_MARK, this.#root].find((each) => `${path}/`.includes(`${each}/`));
        const parts = (0,posix_namespaceObject.normalize)(root ? path.slice(path.indexOf(root) + root.length) : path)
            .split('/')
            .filter((part) => part !== '' && part !== '.');
        const ups = parts.lastIndexOf('..') + 1;
        return { rooted: Boolean(root), isAbsolute: path.startsWith('/'), ups, rest: parts.slice(ups) };
    }
    /** The rest of a path may be computed or a pattern, so the longest start that exists counts. */
    #longest(base, parts, fewest) {
        let [path, length] = [base, 0];
        for (const part of parts) {
            if (!this.#folders.has(joinPath(path, part)))
                break;
            path = joinPath(path, part);
            length++;
        }
        return length >= fewest ? [path] : [];
    }
}
/** Not a path, a URL, the mark of the root or a step between folders. */
const isSingleName = (text) => !/[/\\]|^file:|\$\{|^\.{0,2}$/.test(text);
const withoutExtension = (path) => path.slice(0, path.lastIndexOf('.'));
/** In `%s/docs/a.md` or `${root}/docs`, what follows the placeholder may be found from any folder. */
function withTail(text) {
    if (!PLACEHOLDER.test(text) || text.includes(ROOT_MARK))
        return [text];
    const parts = text.split('/');
    const tail = parts.slice(parts.findLastIndex((part) => PLACEHOLDER.test(part)) + 1);
    return tail.length === 0 ? [text] : [text, `/${tail.join('/')}`];
}

;// CONCATENATED MODULE: ./src/select/goals.ts


function through(graph, start, passes) {
    return collections_closure(start, (task) => task.kind === 'lifecycle' && passes(task) ? graph.resolve([...task.dependsOn, ...task.finalizedBy]) : []);
}
function goalsOf(graph, requested = graph.tasks.filter((task) => task.requested)) {
    const unchecked = through(graph, requested, (task) => task.role !== 'verifies');
    return {
        all: through(graph, requested, () => true),
        making: new Set([...unchecked].filter((task) => task.role !== 'verifies' && task.kind !== 'lifecycle')),
    };
}
/**
 * In `gradle setUp test`, nothing but the order of the words says that the tests need the set-up. If
 * it declares no outputs, there is no telling what it changes for the tasks that follow.
 */
function unexplainedPredecessors(graph) {
    const found = new Map();
    const earlier = new Set();
    let blocker;
    for (const entry of graph.tasks.filter((task) => task.requested)) {
        const brought = collections_closure(earlier.has(entry) ? [] : [entry], (task) => graph.resolve([...task.dependsOn, ...task.finalizedBy]).filter((other) => !earlier.has(other)));
        for (const task of brought) {
            earlier.add(task);
            if (blocker)
                found.set(task, blocker);
        }
        blocker ??= [...goalsOf(graph, [entry]).making].find(isSetUp);
    }
    return found;
}

;// CONCATENATED MODULE: ./src/select/ignore.ts

/** Prose, licences and repository chores. Under a `src` folder they are more likely test data. */
const DEFAULT_IGNORE = [
    '*.{md,markdown,adoc,asciidoc,rst}',
    '{LICENSE,LICENCE,NOTICE,COPYING,AUTHORS,CHANGELOG,CONTRIBUTING,README}{,.txt}',
    '{CODEOWNERS,.gitignore,.gitattributes,.mailmap,.git-blame-ignore-revs,renovate.json,renovate.json5}',
    '/{.idea,.vscode,.devcontainer}',
    // The running workflow and its local actions count as build logic. A script that it calls is not ignored.
    '/.github/{*.yml,*.yaml,*.json,workflows,actions,*_TEMPLATE}',
    '/{doc,docs}/**/*.{png,jpg,jpeg,gif,svg}',
];
/** Reads globs as in a .gitignore at the repository's root. The last one that matches decides. */
function compile(globs) {
    const rules = globs.flatMap((typed) => {
        const negated = typed.startsWith('!');
        const glob = typed
            .slice(negated ? 1 : 0)
            .replaceAll('\\', '/')
            .replace(/\/+$/, '');
        const rooted = glob.includes('/') ? glob.replace(/^\.?\/+/, '') : `**/${glob}`;
        if (glob === '' || rooted === '')
            return [];
        return [{ negated, matches: picomatch_default()([rooted, `${rooted}/**`], { dot: true, nonegate: true }) }];
    });
    return (path) => {
        const rule = rules.findLast(({ matches }) => matches(path));
        return rule && !rule.negated;
    };
}
/** The user's globs add to the defaults, and `!glob` takes files back. */
function ignoring(globs) {
    const [byUser, byDefault] = [compile(globs), compile(DEFAULT_IGNORE)];
    return (path) => byUser(path) ?? (!/(^|\/)src\//.test(path) && byDefault(path) === true);
}

;// CONCATENATED MODULE: ./src/select/repository-files.ts




/** Sorts the repository's files: build logic, those that tasks claim, and loose ones. */
class RepositoryFiles {
    /** Ids by path, less what Gradle generated in folders that git does not ignore. */
    ids;
    logic;
    logicFiles;
    /** Those that no task claims and `ignore` covers. Only a test that names one depends on it. */
    ignored;
    #index;
    #workspace;
    #graph;
    #generated;
    #rootDir;
    #loose;
    #unclaimed;
    #known = new Map();
    #claims = new Map();
    constructor(model, graph, workspace, options) {
        const { files, untracked } = workspace.snapshot;
        this.#workspace = workspace;
        this.#graph = graph;
        this.#generated = new Set(model.generatedDirs);
        this.#rootDir = model.rootDir;
        this.ids = new Map([...files].filter(([path]) => !(untracked.has(path) && isWithinAny(path, this.#generated))));
        this.#index = new PathIndex(this.ids.keys());
        const all = this.#index.under('');
        const logicPaths = [...new Set([...model.logic.paths, ...options.moreLogic])];
        const isScript = picomatch_default()([...model.logic.globs], { dot: true });
        const logic = new Set([
            ...all.filter((path) => isScript(path)),
            ...logicPaths.flatMap((path) => this.#index.under(path)),
        ]);
        const unversioned = logicPaths.filter((path) => this.#index.under(path).length === 0);
        this.logic = new Facts('build logic', [
            ...this.factsOf([...logic].sort()),
            ...unversioned.flatMap((path) => this.#fromDisk(path, this.#generated)),
        ]);
        const sources = graph.tasks.flatMap((task) => task.role === 'compiles' ? task : graph.classpathProducers(task));
        const feeders = [...collections_closure(sources, (task) => graph.reads(task))];
        const feeding = new Set([...feeders.flatMap((task) => this.claimedBy(task)), ...model.idleSources]);
        for (const task of graph.tasks)
            for (const file of this.#under(task.test?.classpath ?? []))
                feeding.add(file);
        const claimed = new Set(graph.tasks.flatMap((task) => this.claimedBy(task)));
        // A check that sweeps a whole project, as for licence headers, does not tell what a file is for.
        const projects = new Set(model.projectDirs);
        const sweeps = (task) => task.role === 'verifies' && task.inputs.trees.some(({ root }) => projects.has(root));
        const spokenFor = new Set(graph.tasks.flatMap((task) => (sweeps(task) ? [] : this.claimedBy(task))));
        const loose = all.filter((path) => !logic.has(path) && !feeding.has(path) && !options.isIgnored(path));
        this.#loose = this.#byProject('loose files', loose, model);
        this.#unclaimed = this.#byProject('unclaimed files', loose.filter((path) => !spokenFor.has(path)), model);
        this.logicFiles = logic;
        this.ignored = new Set(all.filter((path) => options.isIgnored(path) && ![logic, feeding, claimed].some((files) => files.has(path))));
    }
    /** The files among a task's inputs that git knows. */
    claimedBy(task) {
        return getOrAdd(this.#claims, task, () => {
            const listed = task.inputs.trees.flatMap((tree) => tree.files).filter((file) => this.ids.has(file));
            return [...new Set([...this.#under(task.inputs.paths), ...listed])];
        });
    }
    factsOf(paths) {
        return [...paths].map((path) => [`file ${path}`, this.ids.get(path) ?? '']);
    }
    /** What a task reads, less the outputs of the tasks before it, for which their keys stand. */
    inputFacts(task, inputs) {
        const factsOfPath = (path) => {
            const versioned = this.factsOf(this.#under([path]));
            if (this.ids.has(path) || this.#graph.writersOf(path, task).length > 0)
                return versioned;
            // A folder may also hold files that git ignores.
            const written = this.#graph.outputs
                .under(path)
                .filter((output) => this.#graph.writersOf(output, task).length > 0);
            return [...versioned, ...this.#fromDisk(path, new Set([...written, ...this.#under([path])]))];
        };
        return [...inputs.paths, ...inputs.trees.flatMap((tree) => tree.files)].flatMap(factsOfPath);
    }
    /** A test may read any loose file of the projects that it builds on, and of the folders above them. */
    looseFor(projectDirs) {
        return this.#enclosing(this.#loose, projectDirs);
    }
    unclaimedFor(task) {
        const unclaimed = this.#enclosing(this.#unclaimed, [task.projectDir]);
        const declares = task.inputs.paths.length + task.inputs.trees.length > 0;
        const looksAround = task.role === 'verifies' || 'workingDir' in task.settings || /test/i.test(task.name);
        if (task.kind !== 'output' || declares || !looksAround)
            return unclaimed;
        // A check or a command that declares outputs and no input files reads something all the same.
        const all = this.#index.under(task.projectDir).filter((path) => !this.ignored.has(path));
        return [...unclaimed, new Facts(`files around ${task.id}`, this.factsOf(all))];
    }
    /** The files on which keys rest that differ in a later snapshot. A new file counts if a task would take it in. */
    changedIn(later) {
        const roots = new Set(this.#graph.tasks.flatMap((task) => task.role === 'compiles' ? task.inputs.trees.map((tree) => tree.root) : []));
        const isWritten = (path) => isWithinAny(path, this.#generated) || isWithinAny(path, this.#graph.outputs);
        const added = [...later.files.keys()].filter((path) => !this.ids.has(path) && isWithinAny(path, roots) && !isWritten(path));
        const edited = [...this.ids].filter(([path, id]) => later.files.get(path) !== id && !this.ignored.has(path));
        return [...edited.map(([path]) => path), ...added];
    }
    #under(paths) {
        // Each entry of a class path is asked for by many tasks.
        const under = (path) => (isOutside(path) ? [] : this.#index.under(path));
        return paths.flatMap((path) => getOrAdd(this.#known, path, () => under(path)));
    }
    #fromDisk(path, without) {
        const digest = this.#workspace.digestOf(path, without);
        return digest === ''
            ? []
            : [[isOutside(path) ? `external file ${baseName(path)}` : `unversioned ${path}`, digest]];
    }
    #byProject(kind, paths, model) {
        const projects = new Set(model.projectDirs);
        const owned = collections_groupBy(paths, (path) => [...selfAndAncestors(path)].find((dir) => projects.has(dir)) ?? this.#rootDir);
        // Every project gets a group, so that its first loose file shows as a change.
        return new Map([...projects, this.#rootDir].map((dir) => [
            dir,
            new Facts(`${kind} in /${dir}`, this.factsOf(owned.get(dir) ?? [])),
        ]));
    }
    #enclosing(groups, projectDirs) {
        const dirs = new Set([this.#rootDir, ...[...projectDirs].flatMap((dir) => [...selfAndAncestors(dir)])]);
        return [...dirs].sort().flatMap((dir) => groups.get(dir) ?? []);
    }
}

;// CONCATENATED MODULE: ./src/select/source-mentions.ts

/** Code that has to do with files may also be handed a folder further up. */
const HANDLES_FILES = /File|Path|\bresolve(Sibling)?\(/;
const CLIMBING = /getParent|\.parent(File)?\b|["'/]\.\.["'/\\]/;
const LISTING = /\b(walk\w*|list(Files\w*|DirectoryEntries)?|(iterate|stream)Files\w*|newDirectoryStream|each(File|Dir)\w*|traverse|copy(Directory|Recursively)\w*|fileTraverser|Files\.find) ?[({]/;
/** A path that is made from dots, or from a constant, may be listed elsewhere. */
const MAKES_FOLDER = /user\.dir|(File|Path|Paths\.get|Path\.of)\(\s*(["'][./\\]*["']|[\w.]*[A-Z]\s*[,)])/;
const COMMENT_LINE = /^[ \t]*(\/\/.*|\*(?!.*\*\/).*)/gm;
const TEMPLATE = /\$\{[^{}\n]*\}|\$\w+/g;
const ESCAPES = {
    n: '\n',
    r: '\r',
    t: '\t',
    f: '\f',
    b: '\b',
    s: ' ',
    '\n': '',
};
function unescaped(text) {
    return text.replace(/\\(?:u+([\da-fA-F]{4})|([0-3]?[0-7]{1,2})|([^]))/g, (_, hex, octal, letter) => letter === undefined
        ? String.fromCharCode(hex === undefined ? parseInt(octal ?? '', 8) : parseInt(hex, 16))
        : (ESCAPES[letter] ?? letter));
}
/**
 * All that the constants compiled from this source could mention, and more. It reads four languages
 * without parsing any, by trying each way in which their strings are written.
 */
function mentionsInSource(source) {
    // Inside a string of many lines, anything may look like a comment.
    const hasBlocks = source.includes('"""') || source.includes("'''");
    const text = hasBlocks ? source : source.replace(COMMENT_LINE, '');
    // From the first quote of each line, or from the start of one of Groovy's /slashy strings/.
    const quotedIn = (code) => hasBlocks ? code : (code.match(/["'].*|[(=] ?\$?\/[^/*\s].*/g) ?? []).join('\n');
    const written = [...new Set([text, text.replace(/"\s*\+\s*"/g, '')])].map(quotedIn);
    const decoded = [...new Set([...written, ...written.map(unescaped)])];
    const readings = new Set([...decoded, ...decoded.map((each) => each.replace(TEMPLATE, '"\'"'))]);
    const strings = new Set();
    // Most lines are the same in every reading.
    for (const line of new Set([...readings].join('\n').split('\n'))) {
        const [doubles, singles] = [line.split('"'), line.split("'")];
        const mixed = doubles.length > 1 && singles.length > 1 ? line.split(/["']/) : [];
        for (const pieces of [doubles, singles, mixed])
            for (const literal of pieces.slice(1, -1))
                if (literal !== '')
                    strings.add(literal);
        for (const word of pathsIn(line))
            strings.add(word);
    }
    if (/""|''/.test(text))
        strings.add('');
    // A constant that the compiler puts in front may climb.
    for (const [, rest = ''] of text.matchAll(/(?:[A-Z]\s*\+\s*"|\$\{?[A-Z_.]+\}?)([^"$\n]+)/g))
        strings.add(`../${rest}`);
    const handlesFiles = HANDLES_FILES.test(text);
    return {
        strings: [...strings],
        climbs: handlesFiles || CLIMBING.test(text),
        lists: (handlesFiles && LISTING.test(text)) || MAKES_FOLDER.test(text),
        unfinished: true,
    };
}

;// CONCATENATED MODULE: ./src/select/task-keys.ts










/** The keys of all tasks of one build at one revision. */
class TaskKeys {
    graph;
    files;
    names;
    volatile;
    workspace;
    /** What all tasks share. */
    #common;
    #toolDirs;
    #keys = new Map();
    #mentions = new Map();
    #shared = new Map();
    #scanned;
    #narrow;
    constructor(model, workspace, options) {
        this.workspace = workspace;
        this.#scanned = options.scanned;
        this.graph = new TaskGraph(model);
        this.files = new RepositoryFiles(model, this.graph, workspace, {
            isIgnored: ignoring(options.ignore),
            moreLogic: options.logic,
        });
        this.names = new FileNames([...this.files.ids.keys()], workspace.root);
        this.#narrow = this.names.narrowing(model.tasks.flatMap((task) => task.test?.workingDir ?? []));
        this.volatile = new Volatile(options.volatile);
        this.#toolDirs = new Set(model.toolDirs);
        this.#common = [
            new Facts('environment', steadySettings(model.environment, this.volatile)),
            this.files.logic,
        ];
        const blockers = unexplainedPredecessors(this.graph);
        for (const task of model.tasks)
            this.#keys.set(task, this.#compute(task, blockers.get(task)));
    }
    of(task) {
        const found = this.#keys.get(task);
        if (!found)
            throw new Error(`${task.id} has no key yet`);
        return found;
    }
    /** In no key. They show when nothing but ignored files changed. */
    get ignoredFacts() {
        return new Facts('ignored files', this.files.factsOf(this.files.ignored));
    }
    /** Every group of facts, once. */
    groups() {
        return [...new Set([...this.#keys.values()].flatMap((key) => key.groups)), this.ignoredFacts];
    }
    /** All that a Test task's classes share, but for the class path itself. */
    sharedByClasses(test) {
        return getOrAdd(this.#shared, test, () => this.sharedByClassesNow(test));
    }
    /** Looks at the disk again, since compiling may have written an input that no task declares as its output. */
    sharedByClassesNow(test) {
        const projects = [...collections_closure([test], (task) => this.graph.upstream(task))].map((task) => task.projectDir);
        const own = new Facts(`test set-up ${test.id}`, [
            ...steadySettings(test.settings, this.volatile),
            ...this.files.inputFacts(test, test.inputs),
            ...this.#factsOfTasks(this.graph.sideInputs(test)),
        ]);
        return [...this.#common, own, ...this.files.looseFor(new Set(projects))];
    }
    #compute(task, blocker) {
        const upstream = this.graph.upstream(task);
        const before = upstream.map((other) => this.of(other));
        const edges = this.#factsOfTasks(upstream);
        const groups = task.test ? this.#ofTest(task, edges) : this.#ofOther(task, edges);
        const ownUnknown = (task.unknown === undefined ? undefined : { task: task.id, cause: task.unknown }) ??
            (blocker && { task: blocker.id, cause: 'it comes first on the command line and declares no outputs' });
        const unknown = ownUnknown ?? before.find((other) => other.unknown)?.unknown;
        const read = [
            ...task.inputs.paths,
            ...task.inputs.trees.map((tree) => tree.root),
            ...(task.test?.classpath ?? []),
        ];
        const foreign = read.some((path) => isOutside(path) &&
            !isWithinAny(path, this.#toolDirs) &&
            this.graph.writersOf(path, task).length === 0);
        return {
            key: unknown ? undefined : keyOf(task.id, groups),
            unknown,
            ownUnknown,
            groups,
            drifts: task.drifts || foreign || before.some((other) => other.drifts),
        };
    }
    #ofOther(task, edges) {
        const own = new Facts(`task ${task.id}`, [
            ...this.files.inputFacts(task, task.inputs),
            ...steadySettings(task.settings, this.volatile),
            ...edges,
        ]);
        return [...this.#common, own, ...(task.kind === 'lifecycle' ? [] : this.files.unclaimedFor(task))];
    }
    #ofTest(test, edges) {
        const classpath = this.files.inputFacts(test, { paths: test.test?.classpath ?? [], trees: [] });
        return [
            ...this.sharedByClasses(test),
            new Facts(`task ${test.id}`, [...classpath, ...edges]),
            new Facts(`files named for ${test.id}`, this.files.factsOf(this.#namedFor(test))),
        ];
    }
    /**
     * A class key covers the files that its strings name, even ignored ones and those of other projects.
     * The task's key must cover them too, before anything is compiled, so it takes them from the sources.
     */
    #namedFor(test) {
        const mentions = [test, ...this.graph.feeders(test)].flatMap((task) => this.#mentionsOf(task));
        const named = new Set(mentions.flatMap((each) => this.names.resolve(each, test.test?.workingDir ?? '')));
        return [...new Set([...named].flatMap((path) => this.names.filesUnder(path)))].sort();
    }
    #mentionsOf(task) {
        return getOrAdd(this.#mentions, task, () => {
            const inText = (text) => ({
                strings: [...new Set(pathsIn(text))],
                climbs: false,
                lists: false,
            });
            const inFile = (path) => {
                const text = this.workspace.textOf(path) ?? '';
                return SOURCE_FILE.test(path) ? mentionsInSource(text) : inText(text.includes('\0') ? '' : text);
            };
            const inFiles = (task.test ? [] : this.files.claimedBy(task)).flatMap((path) => {
                const found = this.#scanned?.has(path) ? this.#scanned.get(path) : inFile(path);
                return (found && this.#narrow(found)) ?? [];
            });
            return [...inFiles, ...settingMentions(task).flatMap(({ mentions }) => this.#narrow(mentions) ?? [])];
        });
    }
    #factsOfTasks(tasks) {
        return tasks.map((task) => [`task ${task.id}`, this.of(task).key ?? '']);
    }
}
/** The paths that a task's settings may hand to its code. */
function settingMentions(task) {
    return Object.entries(task.settings)
        .filter(([label]) => label !== 'workingDir' && !label.startsWith('rootSpec'))
        .map(([label, value]) => {
        const given = /^(systemProperties|environment)\[/.test(label) ? [value] : [];
        return {
            label,
            mentions: {
                strings: [...given, ...pathsIn(value)].filter((text) => text !== ''),
                climbs: false,
                lists: given.length > 0,
            },
        };
    });
}

;// CONCATENATED MODULE: ./src/select/rules/libraries.ts
// What is known of libraries, by the internal names of their classes.

/** They make objects of whichever classes they find. */
const CONTAINERS = startingWith('org/springframework/(test/context/|boot/(test/|SpringApplication|builder/)|modulith/)', 'org/springframework/.*/(ClassPathScanning|ClassPathBeanDefinition|\\w+BeanDefinitionReader|LocalContainerEntityManagerFactory|LocalSessionFactory)', 'org/springframework/.*/(?!Configurable|WebApplicationContext$)\\w+ApplicationContext$', 'io/quarkus/(test|runtime)/', 'io/micronaut/(test/|runtime/|context/(ApplicationContext|BeanContext)$|core/beans/)', 'io/(helidon|avaje/inject|dropwizard/testing|ktor/server/testing|ebean/(DB|DatabaseFactory)$)(/|$)', 'org/jboss/(weld|arquillian|shrinkwrap)/', '(javax|jakarta)/(enterprise/inject/se/|ejb/embeddable/|persistence/Persistence$|xml/bind/JAXB(Context)?$)', 'org/hibernate/(cfg|boot)/', 'org/apache/(ibatis/session/SqlSessionFactoryBuilder|catalina/startup/|camel/(main|test|impl)/)', 'org/glassfish/jersey/(server/ResourceConfig|test/)', 'org/eclipse/jetty/.*WebAppContext$', 'org/flywaydb/core/Flyway$', 'liquibase/(Liquibase$|command/)', 'org/(pf4j|osgi/framework/launch|kie/api/KieServices)(/|$)');
/** They read or run any class, even another test. */
const SCANNERS = startingWith(
// Scanners and architecture rules
'org/springframework/core/(io/support/|type/classreading/)', 'com/tngtech/archunit/', 'com/lemonappdev/konsist/', 'io/github/classgraph/', 'org/(reflections|jboss/jandex|clapper/util/classutil|apache/xbean/finder)/', 'com/google/common/reflect/ClassPath', 'com/openpojo/', 'nl/jqno/equalsverifier/(api/Multiple|ScanOption)', 'jdepend/', 'java/(lang/(module/ModuleFinder|ModuleLayer)|net/URLClassLoader|lang/instrument/Instrumentation)$', 
// Suites and launchers
'org/junit/platform/(suite/|runner/|launcher/core/|testkit/|console/)', 'org/junit/extensions/cpsuite/', 'com/googlecode/junittoolbox/', 'org/testng/TestNG$', '(io/)?cucumber/', 'com/intuit/karate/', 'org/jbehave/', 'org/gradle/(testkit|testfixtures)/', 'org/openjdk/jmh/runner/', 
// Compilers
'javax/tools/(ToolProvider|JavaCompiler)$', 'java/util/spi/ToolProvider$', 'com/google/(testing/compile/|errorprone/\\w+TestHelper)', 'com/tschuchort/compiletesting/');
/** A script can use any class that it names, and its text may be computed. */
const INTERPRETERS = startingWith('javax/script/ScriptEngine', 'groovy/(lang/Groovy(Shell|ClassLoader)|util/(Eval|GroovyScriptEngine))$', 'org/(graalvm/polyglot|mozilla/javascript|python/util|jruby/embed|codehaus/janino)/', '(jdk/jshell|clojure/java/api|kotlin/script/experimental|bsh)/');
/** Their annotations, runners and base classes load only what they are given. */
const PLAIN = startingWith('(javax?|jakarta|jdk|kotlinx?|groovy|scala|lombok|junit|spock|junitparams|net/jqwik|okhttp3|mockwebserver3)/', 'org/(junit|junitpioneer|testng|spockframework|codehaus/groovy|apache/groovy|mockito|easymock|jmock|assertj|hamcrest)/', 'org/(testcontainers|jspecify|jetbrains|apiguardian|slf4j|checkerframework|openjdk/jmh/annotations|springframework/lang)/', 'io/(kotest|mockk|qameta)/', 'com/(fasterxml|github/tomakehurst|google/(errorprone|common|testing/junit))/');
/** They read the names of parameters from debug tables. Containers do so too. */
const READS_PARAMETER_NAMES = startingWith('org/springframework/(test/web/|aop/aspectj/|.*ParameterNameDiscoverer$)', 'com/(thoughtworks|fasterxml/jackson/module)/paranamer/');
/** They call any method of an object that they are handed, by its name. */
const REFLECTING = startingWith('kotlin/reflect/(full|jvm)/', '(?!java/|kotlin/jvm/).*/(\\w*Reflect\\w*|Whitebox|MethodUtils|Deencapsulation|\\w*Expression(Parser|Factory)|Ognl|MVEL)$', 'java/beans/(Expression|Statement|EventHandler|XML(De|En)coder)$', '(freemarker|org/apache/velocity|org/apache/commons/jexl\\d?|org/thymeleaf|(javax|jakarta)/el)/');
const PROCESSES = startingWith('java/lang/Process(Builder)?$', 'org/(apache/commons|zeroturnaround)/exec/', 'com/zaxxer/nuprocess/');
const LOGGING = startingWith('java/(util/logging/|lang/System\\$Logger)', 'org/(slf4j|apache/(log4j|logging/log4j|commons/logging)|jboss/logging|tinylog)/', '(ch/qos/logback|mu|io/github/oshai/kotlinlogging|nl/altindag/log)/');
const ASSERTIONS = startingWith('org/(junit/(Assert|jupiter/api/Assertions)$|testng/Assert$|assertj/|hamcrest/)', 'kotlin/(test|jvm/internal)/');

;// CONCATENATED MODULE: ./src/select/rules/file-use.ts





const FILE_TYPES = /^java\/(io\/(File(InputStream|Reader)?|RandomAccessFile)|nio\/file\/(Path|Paths|Files)|util\/(zip\/Zip|jar\/Jar)File)$/;
const FILE_WORD = /File|Path|Dir(ector|s?$)|Folder|Glob|Input(Re)?[sS]ource|Source(Root|Tree|Set)|Location|classpath/;
const LISTS = /^(walk\w*|list(Files\w*|DirectoryEntries\w*)?|(iterate|stream)Files\w*|find|newDirectoryStream|each(File|Dir)\w*|traverse|copy(Directory|Recursively)\w*|fileTraverser)$/;
const CLIMBS = /^(getP|p)arent(File)?$|^resolveSibling$/;
const MAKES_ABSOLUTE = /^(to|get)?(Absolute|Canonical|Real)(Path|File)$/i;
/** The names of the methods that the code calls on files. Groovy keeps those as strings. */
function fileCalls(code, owner) {
    const names = code.calls.filter((call) => /File|Path/.test(call.owner)).map((call) => call.name);
    return isGroovy(owner) ? [...names, ...code.strings] : names;
}
function opensFiles(code, reach) {
    const isForeign = (name) => !name.startsWith('java/') && !reach.classes.get(name);
    return (code.types.some((name) => FILE_TYPES.test(name) || PROCESSES.test(name)) ||
        code.annotations.some((name) => isForeign(name) && FILE_WORD.test(name)) ||
        callsLibrary(code, reach, (call) => !call.owner.startsWith('java/') &&
            takes(call, 'java/lang/String') &&
            FILE_WORD.test(`${call.owner}.${call.name}`)));
}
/** A library that is handed a folder may list it. */
function listsFolders(code, owner, reach) {
    const isHandedFile = (call) => !/^(java|kotlin|org\/(junit|assertj))\//.test(call.owner) &&
        (takes(call, 'java/io/File') || takes(call, 'java/nio/file/Path'));
    return fileCalls(code, owner).some((name) => LISTS.test(name)) || callsLibrary(code, reach, isHandedFile);
}
function makesPath(code, owner) {
    return isGroovy(owner)
        ? code.types.some((name) => FILE_TYPES.test(name))
        : code.calls.some((call) => call.descriptor.startsWith('(Ljava/lang/String;') &&
            /^java\/(io\/File\.<init>|nio\/file\/(Paths\.get|Path\.of|FileSystem\.getPath))$/.test(`${call.owner}.${call.name}`));
}
/** The strings of the code that may mean the working directory, because it or a method that it calls makes a path. */
function workingDirsIn(code, owner, reach) {
    // The users of a constant have a copy of it.
    if (code === owner.header)
        return [];
    const candidates = code.strings.filter((text) => WORKING_DIR.test(text));
    const isToldUserDir = () => code.calls
        .flatMap((call) => reach.classes.resolve(call))
        .some(({ method }) => method.strings.includes('user.dir'));
    if (listsFolders(code, owner, reach) && isToldUserDir())
        return [...candidates, 'user.dir'];
    if (candidates.length === 0)
        return [];
    const callees = code.calls
        .filter((call) => call.owner === owner.name && takes(call, 'java/lang/String'))
        .flatMap((call) => reach.classes.resolve(call));
    const makers = [code, ...callees.map(({ method }) => method)].filter((each) => makesPath(each, owner));
    // To java.io.File, an empty name is no folder until it is made absolute.
    const acceptsEmpty = makers.some((each) => each.types.some((name) => name.startsWith('java/nio/file/Path')) ||
        fileCalls(each, owner).some((name) => MAKES_ABSOLUTE.test(name)));
    return candidates.filter((text) => text === 'user.dir' ? fileUseOf(owner).handlesFiles : text === '' ? acceptsEmpty : makers.length > 0);
}
/** A path and its use are often in different methods of a class. */
const fileUseOf = once((type) => {
    const parts = partsOf(type);
    const calls = parts.flatMap((code) => fileCalls(code, type));
    const strings = new Set(parts.flatMap((code) => code.strings));
    const hasDots = [...strings].some((text) => /^[/\\]?(\.\.[/\\]?)+$/.test(text) && !text.includes('...'));
    const climbs = hasDots || calls.some((name) => CLIMBS.test(name));
    return {
        climbs,
        /** It may find the repository's root for others. */
        findsRoot: climbs &&
            calls.length > 0 &&
            (hasDots || strings.has('user.dir') || calls.some((name) => MAKES_ABSOLUTE.test(name))),
        handlesFiles: parts.some((code) => code.types.some((name) => FILE_TYPES.test(name))),
        extensions: [...strings].filter(isExtension),
    };
});
/** Whether a bare name in the code may be that of a folder beside the working directory. */
function climbs(code, owner, reach) {
    const own = fileUseOf(owner);
    if (own.climbs || !own.handlesFiles)
        return own.climbs;
    return [owner.name, ...code.types]
        .flatMap((name) => reach.classes.get(name) ?? [])
        .flatMap((type) => reach.classes.lineage(type))
        .some((type) => fileUseOf(type).findsRoot);
}

;// CONCATENATED MODULE: ./src/select/rules/loadable.ts




/** None of these makes a container take a class in. */
const OF_TESTS = startingWith('(java/lang|kotlin|groovy|spock|io/mockk)/', 'org/(junit|junitpioneer|testng|spockframework|mockito|testcontainers)/', 'org/springframework/(test/|beans/factory/annotation/|boot/test/(?!.*/Test(Configuration|Component)$))');
const TEST_SUPERTYPE = /^(java\/lang\/Object|junit\/framework\/TestCase|spock\/lang\/Specification|groovy\/lang\/GroovyObject)$/;
/** A test that offers nothing to other code: no interface, no mark for a container, no helper. */
function isOnlyTest(type, reach) {
    const { classes, around } = reach;
    if (!around.testTypes.has(type.name))
        return false;
    // A helper that the test calls itself is there for that purpose.
    const called = new Set(type.methods
        .flatMap((method) => method.calls)
        .filter((call) => call.owner === type.name)
        .map(signatureOf));
    const offersHelper = type.methods.some((method) => !method.isSynthetic && !goesWithClass(method) && !called.has(signatureOf(method)));
    return (!offersHelper &&
        holdsTests(type, classes) &&
        classes.lineage(type).every((each) => each.header.annotations.every((name) => OF_TESTS.test(name))) &&
        classes.librarySupertypes(type).every((name) => TEST_SUPERTYPE.test(name)) &&
        classes.lineage(type).every((each) => each.interfaces.every((name) => TEST_SUPERTYPE.test(name))));
}
/**
 * What a container or a computed name can bring in: every class but the other tests, which only a
 * framework runs. Without that exception, an edit to any test would select every container test.
 */
function anyLoadable(reach) {
    return reach.bundle('every class that can be loaded', () => {
        const tests = new Set(reach.classes.all.filter((type) => isOnlyTest(type, reach)).map((type) => type.name));
        const isInsideMethod = (name) => /\$(\d|_\w*closure\d)/.test(name) && tests.has(outermost(name));
        return opening(reach.classes.all.filter(({ name }) => !tests.has(name) && !isInsideMethod(name)), reach);
    });
}

;// CONCATENATED MODULE: ./src/select/rules/logging.ts



const CLASS = 'java/lang/Class';
const logging_HARMLESS = /^(get(Simple|Canonical|Type)?Name|desiredAssertionStatus)$/;
const logs = (call) => LOGGING.test(call.owner) || (call.owner === 'java/lang/System' && call.name === 'getLogger');
/** Whether code has its own class as a literal only for a logger, for `assert`, or for the methods of a record. */
function onlyLabels(literal, code, owner) {
    if (literal !== owner.name && literal !== outermost(owner.name))
        return false;
    if (code.calls.some((call) => call.owner === 'java/lang/runtime/ObjectMethods'))
        return true;
    if (nameOf(code) !== '<clinit>' && nameOf(code) !== '<init>')
        return false;
    const handed = code.calls.filter((call) => call.owner === CLASS || takes(call, CLASS));
    return (code.calls.some((call) => logs(call) || call.name === 'desiredAssertionStatus') &&
        handed.every((call) => logs(call) || (call.owner === CLASS && logging_HARMLESS.test(call.name))) &&
        !owner.fields.some((field) => field.signatureTypes.includes(CLASS)));
}
/** Whether the code looks up a logger, and calls nothing else that could search by a name. */
function onlyNamesLoggers(code, owner) {
    const naming = code.calls.filter((call) => takes(call, 'java/lang/String'));
    return (!isGroovy(owner) &&
        naming.some((call) => logs(call) && /^(getLog|logger$|setLevel$|forName$)/.test(call.name)) &&
        naming.every((call) => logs(call) || call.owner.startsWith('java/') || ASSERTIONS.test(call.owner)));
}
/** A logging configuration, less the names of its loggers. Appenders and filters are classes, and stay. */
function withoutLoggerNames(text) {
    return text
        .replace(/(<(?:Async)?Logger\b[^<>]{0,200}?)\bname\s*=\s*("[^"<]*"|'[^'<]*')/gi, '$1')
        .replace(/^[ \t]*(?:(?:log4j\.logger|logging\.level|org\.slf4j\.simpleLogger\.log)\.[\w.$]+|[\w.$]+\.level\b|logger\.\w+\.name\b.*)/gm, '');
}

;// CONCATENATED MODULE: ./src/select/rules/names.ts
// Code that gets at a class through its name, or through a literal.





const classLiteral = {
    name: 'class-literal',
    says: 'a class literal or an annotation opens a class to reflection',
    inCode: (code, owner, reach) => [...code.literals.filter((name) => !onlyLabels(name, code, owner)), ...code.annotations].map((name) => reach.open(name)),
};
const typeToken = {
    name: 'type-token',
    says: 'a library can read the type arguments of a superclass',
    onUse: (type, reach) => type.supertypeArguments.length > 0 &&
        (reach.classes.librarySupertypes(type).some((name) => !name.startsWith('java/')) ||
            reach.classes.get(type.superName))
        ? type.supertypeArguments.filter((name) => name !== type.name).map((name) => reach.open(name))
        : [],
};
const className = {
    name: 'class-name',
    says: 'a string names the class, or is the start of its name',
    inCode: (code, _, reach) => opening(code.strings.flatMap((text) => [...reach.names.classesIn(text), ...reach.names.completing(text)]), reach),
};
function packageNode(name, reach) {
    return reach.bundle(`package ${dotted(name)}`, () => opening(reach.names.under(name), reach));
}
const givesPackageName = ({ owner, name }) => (owner === 'java/lang/Class' && name === 'getPackageName') ||
    (owner === 'java/lang/Package' && name === 'getName');
function packagesNamed(code, owner, reach) {
    const spelled = code.strings.flatMap((text) => reach.names.packagesIn(text));
    if (!code.calls.some(givesPackageName))
        return spelled;
    const asked = code.calls.some((call) => call.name === 'getClass')
        ? [...code.literals, owner.name]
        : code.literals;
    return [...spelled, ...asked.filter((name) => reach.classes.get(name)).map(parentOf)];
}
const packageName = {
    name: 'package-name',
    says: 'the code names a package, which a library may search',
    inCode: (code, owner, reach) => {
        const names = packagesNamed(code, owner, reach);
        return names.length === 0 || onlyNamesLoggers(code, owner)
            ? []
            : names.map((name) => packageNode(name, reach));
    },
};
const RETURNS_CLASS_BY_NAME = /Ljava\/lang\/String;.*\)\[?Ljava\/lang\/Class;$/;
/** These load by name without saying so in their signatures, or bring in code that may. */
const LOADS = /^(define(Hidden)?Class\w*|tryToLoadClass|constructFromCanonical|fromMethodDescriptorString|readClassAndObject)$/;
const GROOVY_LOADS = /^(forName|loadClass|findClass|evaluate|parseClass)$/;
function loadsByName(call) {
    return ((!call.constantString && RETURNS_CLASS_BY_NAME.test(call.descriptor)) ||
        LOADS.test(call.name) ||
        (call.owner === 'java/beans/Beans' && call.name === 'instantiate'));
}
const isStreamHook = (code) => /^resolve(Proxy)?Class$/.test(nameOf(code) ?? '');
const computedName = {
    name: 'computed-name',
    says: 'a class is loaded by a name that is only known at run time',
    inCode: (code, owner, reach) => {
        const loads = callsLibrary(code, reach, loadsByName) ||
            (isGroovy(owner) && code.strings.some((text) => GROOVY_LOADS.test(text) || LOADS.test(text)));
        // Compilers write `class$` to load a class literal, whose name is a constant in the caller.
        if (!loads || nameOf(code) === 'class$')
            return [];
        // An object stream asks only for what it holds.
        return isStreamHook(code) && reach.classes.librarySupertypes(owner).includes('java/io/ObjectInputStream')
            ? [anySerializable(reach)]
            : [anyLoadable(reach)];
    },
};
const NEVER_SERIALIZABLE = /^java\/(lang\/(Object|Record|Comparable|Runnable|Iterable|Cloneable|AutoCloseable|Appendable|CharSequence|annotation\/.*)|io\/(Closeable|Flushable|\w*(Stream|Reader|Writer))|util\/(function\/.*|(List)?Iterator|Comparator|concurrent\/Callable))$/;
function anySerializable(reach) {
    const mayBeSerializable = (type) => !reach.around.testTypes.has(type.name) &&
        reach.classes.librarySupertypes(type).some((name) => !NEVER_SERIALIZABLE.test(name));
    return reach.bundle('every serializable class', () => opening(reach.classes.all.filter(mayBeSerializable), reach));
}
const serialization = {
    name: 'serialization',
    says: 'an object stream can hold any serializable class',
    inCode: (code, owner, reach) => {
        // A class's own readObject only continues what someone else has begun.
        if (/^read(Object|External)$/.test(nameOf(code) ?? ''))
            return [];
        const hasStream = isGroovy(owner) || code.types.some((name) => /ObjectInput(Stream)?$/.test(name));
        const reads = (hasStream &&
            calledNames(code, owner).some((name) => /^(read(Object|Unshared)|eachObject)$/.test(name))) ||
            callsLibrary(code, reach, (call) => call.name === 'deserialize' && call.owner.endsWith('/SerializationUtils'));
        return reads ? [anySerializable(reach)] : [];
    },
};

;// CONCATENATED MODULE: ./src/select/rules/resources.ts
// Classes that are named in resources.










const SERVICES = 'META-INF/services/';
/** Among libraries only containers and build tools read these, and a container reaches every class anyway. */
const FOR_CONTAINERS = /^(config\/)?(application|bootstrap)[^/]*\.(properties|ya?ml)$|^META-INF\/((additional-)?spring|(persistence|orm|beans)\.xml$|jandex\.idx$|micronaut\/|native-image\/|proguard\/|gradle\/|maven\/)|\.kotlin_module$/;
/** Libraries look for these by themselves, whoever else names them. */
const CONVENTIONAL = /^(META-INF|mockito-extensions)\/|^(logback|log4j|logging|tinylog|jndi|junit-platform|kotest|testng|(reference|application)\.conf|SpockConfig|module-info)[^/]*$/;
const BULK_DATA = /\.([ct]sv|txt|log|png|jpe?g|gif|tiff?|pdf|mp[34]|wav|[ot]tf)$/;
const LOADS_RESOURCE = /^get(System)?Resource|^getBundle$|^loadResource/;
/** Elsewhere the name of a package is mostly that of a group, a module or a logger. */
const SEARCHED_PACKAGE = /package|pkgs|scan|glue|import/i;
const resourcesByPath = once((reach) => collections_groupBy(reach.around.resources, ([path]) => path));
const POLICY = '.policy';
function withoutComments(path, text) {
    if (path.endsWith(POLICY))
        return text.replace(/^[ \t]*\/\/.*/gm, '');
    if (path.endsWith('.properties') || path.startsWith(SERVICES))
        return text.replace(/^(?<!\\\r?\n)#.*/gm, '');
    return text;
}
function namedIn(path, resource, reach) {
    const text = resources_textOf(resource);
    // It is too large to search.
    if (text === undefined)
        return BULK_DATA.test(path) ? [] : [anyLoadable(reach)];
    if (path === MANIFEST) {
        // A manifest wraps its lines. Its entry points start only in a child process.
        const unwrapped = text.replace(/\r?\n /g, '').replace(/^(Main|Start)-Class:.*/gm, '');
        return opening(reach.names.classesIn(unwrapped), reach);
    }
    const bare = withoutComments(path, text);
    const searched = /log|^application/i.test(baseName(path)) ? withoutLoggerNames(bare) : bare;
    const lines = text.includes('\0') || !SEARCHED_PACKAGE.test(searched) ? [] : searched.split('\n');
    const packages = lines
        // In a list of packages the label comes before the entries. A declaration of source code searches nothing.
        .filter((line, at) => SEARCHED_PACKAGE.test(`${lines[at - 1] ?? ''}${line}`) && !/^package /.test(line))
        .flatMap((line) => reach.names.packagesIn(line));
    // A list of tests is for a launcher, which reaches every class anyway.
    const classes = reach.names.classesIn(searched).filter((type) => !isOnlyTest(type, reach));
    return [...opening(classes, reach), ...packages.map((name) => packageNode(name, reach))];
}
function resourceNode(path, reach) {
    const copies = resourcesByPath(reach).get(path) ?? [];
    return reach.bundle(`resource ${path}`, () => copies.flatMap(([, resource]) => namedIn(path, resource, reach)));
}
const serviceProvider = {
    name: 'service-provider',
    says: 'ServiceLoader finds the providers of an interface, and libraries load those of their own',
    // Without a literal, the interface may be that of any object in use.
    inCode: (code, _, reach) => code.literals.length === 0 &&
        code.calls.some((call) => call.owner === 'java/util/ServiceLoader' && call.name.startsWith('load'))
        ? [reach.habit(Habit.looksUpMethods)]
        : [],
    onOpen: (type, reach) => {
        const path = SERVICES + dotted(type.name);
        return resourcesByPath(reach).has(path) ? [resourceNode(path, reach)] : [];
    },
    forAll: (reach) => [...resourcesByPath(reach).keys()]
        .filter((path) => path.startsWith(SERVICES) && !reach.classes.get(baseName(path).replaceAll('.', '/')))
        .map((path) => resourceNode(path, reach)),
};
const afterScheme = (text) => text.slice(text.lastIndexOf(':') + 1).replace(/^\//, '');
const resources_wordsOf = (name) => name
    .toLowerCase()
    .replace(/\.\w+$/, '')
    .match(/[a-z][a-z\d]{2,}/g) ?? [];
const resources_END = 3;
/** How a path and its names begin and end. Only a string that shares one of these can be a part of it. */
const endsOf = (path) => [
    ...new Set([
        ...path.split('/').map((_, at, names) => names.slice(at).join('/').slice(0, resources_END)),
        path.slice(-resources_END),
    ]),
];
/** The resources that name classes: those that our own code asks for, and those that a library may. */
const namingResources = once((reach) => {
    const naming = [...resourcesByPath(reach).keys()].filter((path) => !path.startsWith(SERVICES) && resourceNode(path, reach).edges().length > 0);
    const asked = new Set(naming.length === 0 ? [] : [...reach.classes.strings()].map((text) => baseName(afterScheme(text))));
    const libraryWords = new Set(reach.around.libraries.flatMap(({ name }) => resources_wordsOf(name)));
    // Such as ehcache.xml beside ehcache-3.10.jar.
    const isForLibrary = (path) => CONVENTIONAL.test(path) || (!path.includes('/') && libraryWords.has(resources_wordsOf(path)[0] ?? ''));
    const isAsked = (path) => asked.has(baseName(path));
    const ours = naming.filter(isAsked);
    return {
        ours,
        byEnds: collections_groupBy(ours.flatMap((path) => endsOf(path).map((end) => ({ end, path }))), ({ end }) => end),
        others: naming.filter((path) => !FOR_CONTAINERS.test(path) && (isForLibrary(path) || !isAsked(path))),
    };
});
/** A string may be all of a resource's name, or the constant part of one that is put together. */
function resourcesMeant(text, reach) {
    const { byEnds } = namingResources(reach);
    const near = (end) => byEnds.get(end)?.map(({ path }) => path) ?? [];
    const part = afterScheme(text);
    const name = baseName(part);
    const pieces = part.split(/\*+|%\w|\{\w*\}/).filter((piece) => piece.length >= resources_END);
    return [
        ...near(name.slice(0, resources_END)).filter((path) => baseName(path) === name),
        ...pieces.flatMap((piece) => [
            ...near(piece.slice(0, resources_END)).filter((path) => `/${path}`.includes(`/${piece}`)),
            ...(piece.includes('.') ? near(piece.slice(-resources_END)).filter((path) => path.endsWith(piece)) : []),
        ]),
    ];
}
const resourceNamesClass = {
    name: 'resource-names-class',
    says: 'a resource names the class or its package, and the test or a library may load it',
    inCode: (code, owner, reach) => {
        const { ours } = namingResources(reach);
        if (ours.length === 0)
            return [];
        if (calledNames(code, owner).some((name) => LOADS_RESOURCE.test(name))) {
            return [reach.bundle('any resource', () => ours.map((path) => resourceNode(path, reach)))];
        }
        return code.strings
            .flatMap((text) => resourcesMeant(text, reach))
            .map((path) => resourceNode(path, reach));
    },
    forAll: (reach) => namingResources(reach).others.map((path) => resourceNode(path, reach)),
};

;// CONCATENATED MODULE: ./src/select/rules/files.ts









/** Binary files, such as a serialized object, may name classes. These do not, or are code themselves. */
const NAMES_NO_CLASS = /\.(md|adoc|html|gradle|png|jpg|gif|jar|zip)$/;
function fileNode(path, reach) {
    return reach.node(`file ${path}`, () => ({
        title: `file ${path}`,
        hash: reach.around.files.idOf(path),
        fact: [`files named for ${reach.around.task.id}`, `file ${path}`],
        edges: () => {
            const text = SOURCE_FILE.test(path) || NAMES_NO_CLASS.test(path) ? '' : (reach.around.textOf(path) ?? '');
            return reach.names
                .classesIn(text)
                .flatMap((type) => reach.open(type.name) ?? [])
                .map((to) => ({ to }));
        },
    }));
}
function versionedNamed(mentions, reach) {
    const { files, workingDir } = reach.around;
    return files.names
        .resolve(mentions, workingDir)
        .map((path) => files.idOf(path) === ''
        ? reach.bundle(`folder ${path === '' ? '.' : path}`, () => files.names.filesUnder(path).map((file) => fileNode(file, reach)))
        : fileNode(path, reach));
}
function outputsNamed(mentions, reach) {
    const { outputs, workingDir } = reach.around;
    // A bare word, such as `build` or `main`, is far more often something else than a task's output.
    const strings = [
        ...mentions.strings.filter((text) => /\w[./\\]\w/.test(text)),
        ...(mentions.strings.includes('build')
            ? mentions.strings.filter((text) => /^\w/.test(text)).map((text) => `build/${text}`)
            : []),
    ];
    return outputs.names
        .resolve({ ...mentions, strings }, workingDir)
        .filter((path) => !/(^|\/)build$/.test(path) || mentions.strings.some((text) => text.endsWith('/build')))
        .flatMap((path) => outputs.names.filesUnder(path))
        .map((path) => reach.node(`output ${path}`, () => {
        const [title, hash] = [`generated ${path}`, outputs.idOf(path)];
        return { title, hash, outline: () => [reach.outlineGroup, title, hash], edges: () => [] };
    }));
}
function pathsNamed(mentions, reach) {
    return [...versionedNamed(mentions, reach), ...outputsNamed(mentions, reach)];
}
/** One word, such as `src` or `/api`, is a path only to a test that has to do with files. */
const isWord = (text) => /^\/?[^./\\]+$/.test(text);
const fileName = {
    name: 'file-name',
    says: 'a string names the file, or a folder above it',
    inCode: (code, owner, reach) => {
        const habits = [
            opensFiles(code, reach) ? reach.habit(Habit.opensFiles) : undefined,
            listsFolders(code, owner, reach) ? reach.habit(Habit.listsFolders) : undefined,
        ];
        const listed = workingDirsIn(code, owner, reach);
        if (code.strings.length + listed.length === 0)
            return habits;
        const all = [...new Set([...code.strings, ...code.strings.flatMap(pathsIn)])];
        const doing = { climbs: climbs(code, owner, reach), lists: false };
        return [
            ...habits,
            ...pathsNamed({ ...doing, strings: all.filter((text) => !isWord(text)) }, reach),
            ...when(Habit.opensFiles, pathsNamed({ ...doing, strings: [...all.filter(isWord), ...fileUseOf(owner).extensions] }, reach)),
            ...when(Habit.listsFolders, versionedNamed({ ...doing, lists: true, strings: listed }, reach)),
        ];
    },
};
/** What a resource says of source files is about the class path, which is covered by member. */
const pathsInText = (text) => text.includes('\0') ? [] : [...new Set(pathsIn(text))].filter((word) => !SOURCE_FILE.test(word));
const pathsInWhole = once((resource) => pathsInText(resources_textOf(resource) ?? ''));
/** Only the JDK reads a policy. In other formats a comment may be a directive, such as `#include`. */
function pathsInResource([path, resource]) {
    return path.endsWith(POLICY)
        ? pathsInText(withoutComments(path, resources_textOf(resource) ?? ''))
        : pathsInWhole(resource);
}
const resourceNamesFile = {
    name: 'resource-names-file',
    says: 'a resource names the file, or a folder above it',
    forAll: (reach) => {
        const strings = [...new Set(reach.around.resources.flatMap(pathsInResource))];
        return pathsNamed({ strings, climbs: false, lists: false }, reach);
    },
};
/** The paths in settings. A folder goes to the code that names the property, if any does. */
const givenPaths = once((reach) => {
    const given = settingMentions(reach.around.task)
        .map(({ label, mentions }) => ({ property: propertyIn(label), nodes: pathsNamed(mentions, reach) }))
        .filter(({ nodes }) => nodes.length > 0);
    const asked = given.filter(({ property, nodes }) => nodes.some((node) => !node.fact) && reach.classes.strings().has(property));
    return { asked, others: given.filter((each) => !asked.includes(each)) };
});
const settingNamesFile = {
    name: 'setting-names-file',
    says: 'a system property, variable or JVM argument holds the path of the file, or of a folder above it',
    inCode: (code, _, reach) => givenPaths(reach).asked.flatMap(({ property, nodes }) => (code.strings.includes(property) ? nodes : [])),
    forAll: (reach) => givenPaths(reach).others.flatMap(({ nodes }) => nodes),
};

;// CONCATENATED MODULE: ./src/select/rules/hooks.ts
// Classes that a library finds through settings, or by their kind or place on the class path.





function bundleClasses(reach) {
    return reach.classes.all.filter((type) => reach.classes.librarySupertypes(type).some((name) => name.endsWith('ResourceBundle')));
}
const resourceBundle = {
    name: 'resource-bundle',
    says: 'a resource bundle may be a class, found by name and locale',
    inCode: (code, owner, reach) => calledNames(code, owner).includes('getBundle')
        ? [reach.bundle('every resource bundle class', () => opening(bundleClasses(reach), reach))]
        : [],
    // A library that is given the name of a bundle adds the locale by itself.
    onOpen: (type, reach) => reach.classes.librarySupertypes(type).some((name) => name.endsWith('ResourceBundle'))
        ? [reach.bundle('every resource bundle class', () => opening(bundleClasses(reach), reach))]
        : [],
};
const settingNamesClass = {
    name: 'setting-names-class',
    says: 'a system property, JVM argument or framework option names the class or its package',
    forAll: (reach) => Object.entries(reach.around.task.settings)
        .filter(([label]) => !/^(filter\.|includes$|excludes$)/.test(label))
        .flatMap(([label, value]) => [
        ...opening(reach.names.classesIn(value), reach),
        ...value
            .split(/\s+/)
            .filter((word) => SEARCHED_PACKAGE.test(`${label} ${word}`))
            .flatMap((word) => reach.names.packagesIn(word))
            .map((name) => packageNode(name, reach)),
    ]),
};
const BINDINGS = /^(org\/slf4j\/impl|groovy\/runtime\/metaclass|org\/mockito\/configuration|io\/kotest\/provided)\/|^(SpockConfig|ValidationMessages(_\w+)?)$/;
const LOADED_BY_FRAMEWORK = /^io\/kotest\/core\/(config\/AbstractProjectConfig|annotation\/AutoScan)$|^org\/(aspectj\/lang\/annotation\/Aspect|apache\/logging\/log4j\/core\/config\/plugins\/Plugin)$/;
const packagesOfLibrary = once((entries) => new Set(entries.filter((entry) => entry.endsWith('.class') && entry !== 'module-info.class').map(parentOf)));
const libraryHook = {
    name: 'library-hook',
    says: "the class sits in a library's package, or is of a kind that a library looks for",
    forAll: (reach) => {
        const { classes, around } = reach;
        const shared = new Set(around.libraries.flatMap(({ entries }) => [...packagesOfLibrary(entries)]));
        const weaves = around.resources.some(([path]) => /^META-INF\/aop(-ajc)?\.xml$/.test(path));
        const hooks = classes.all.filter((type) => {
            const marks = [...classes.librarySupertypes(type), ...type.header.annotations].filter((name) => weaves || !name.startsWith('org/aspectj/'));
            return (BINDINGS.test(type.name) ||
                marks.some((name) => LOADED_BY_FRAMEWORK.test(name)) ||
                (shared.has(parentOf(type.name)) && !around.testTypes.has(type.name)));
        });
        return opening(hooks, reach);
    },
};

;// CONCATENATED MODULE: ./src/select/rules/reflection.ts
// Code that gets at the members of a class through reflection, or hands an object to a library that does.





const methodName = {
    name: 'method-name',
    says: 'a string names a static method of a class that the same code uses',
    inCode: (code, _, reach) => {
        const named = code.strings.flatMap((text) => reach.classes.staticMethodsNamed(text));
        if (named.length === 0)
            return [];
        const used = new Set(code.types
            .flatMap((name) => reach.classes.get(name) ?? [])
            .flatMap((type) => reach.classes.lineage(type)));
        return named.filter(({ type }) => used.has(type)).map(({ type, method }) => reach.method(type, method));
    },
};
const CLASS_LOOKUP = /^get((Declared)?(Methods?|Classes)|Enclosing(Class|Method)|Nest(Host|Members)|PermittedSubclasses)$/;
function looksUp(call) {
    if (call.owner === 'java/lang/Class')
        return CLASS_LOOKUP.test(call.name);
    if (call.owner === 'kotlin/reflect/KClass')
        return /^get(Members|NestedClasses|SealedSubclasses)$/.test(call.name);
    return (/^(findStatic|getBeanInfo)$/.test(call.name) ||
        // Any library's way from a class to its methods.
        (call.descriptor.includes('Ljava/lang/Class;') &&
            call.descriptor.endsWith('Ljava/lang/reflect/Method;')) ||
        REFLECTING.test(call.owner));
}
/** Reflection starts from an object, and code seldom has one of a class that only holds static methods. */
function hasObjects(type) {
    return (type.isAbstract ||
        supertypesOf(type).some((name) => name !== 'java/lang/Object') ||
        type.methods.some((method) => !method.isStatic && method.name !== '<init>'));
}
const memberReflection = {
    name: 'member-reflection',
    says: 'the test looks up methods by reflection, so the class of any object that it has is open',
    inCode: (code, owner, reach) => {
        const made = code.calls.filter((call) => call.name === '<init>' && !(call.owner === owner.name && nameOf(code) === '<init>'));
        const asksForOwnClass = code.calls.some((call) => call.name === 'lookupClass');
        return [
            callsLibrary(code, reach, looksUp) ? reach.habit(Habit.looksUpMethods) : undefined,
            ...when(Habit.looksUpMethods, [...made.map((call) => call.owner), ...(asksForOwnClass ? [owner.name] : [])].map((name) => reach.open(name))),
        ];
    },
    onUse: (type, reach) => (hasObjects(type) ? when(Habit.looksUpMethods, [reach.open(type.name)]) : []),
};
const dynamicGroovy = {
    name: 'dynamic-groovy',
    says: 'Groovy picks methods at run time, so any class that the test uses is open',
    onUse: (type, reach) => [
        isGroovy(type) ? reach.habit(Habit.callsDynamically) : undefined,
        ...when(Habit.callsDynamically, [reach.open(type.name)]),
    ],
};
const enclosingClass = {
    name: 'enclosing-class',
    says: 'the test asks a nested class for the class around it',
    inCode: (code, owner, reach) => calledNames(code, owner).some((name) => /^(getE|e)nclosing(Class|Method|Constructor)$|^getNest(Host|Members)$/.test(name)) || code.calls.some((call) => call.name === 'getDeclaringClass' && call.owner === 'java/lang/Class')
        ? [reach.habit(Habit.looksOutward)]
        : [],
    onUse: (type, reach) => type.enclosing === undefined ? [] : when(Habit.looksOutward, [reach.open(type.enclosing)]),
};
/** The last are the members of a Kotlin value class. */
const reflection_CONVENTIONAL = /^(values|(new)?[bB]uilder|getDefaultInstance|getDescriptor|getClassSchema|parser|provider|serializer|\$deserializeLambda\$|.*-impl\d*)$/;
function isFactory(method, type) {
    const atMostOneParameter = /^\((\[*(L[^;]*;|[A-Z]))?\)/.test(method.descriptor);
    return (reflection_CONVENTIONAL.test(method.name) ||
        // Kotlin keeps the default arguments of an instance method in a static one.
        (method.name.endsWith('$default') && method.descriptor.startsWith(`(L${type.name};`)) ||
        (!method.isSynthetic && atMostOneParameter && method.descriptor.endsWith(`)L${type.name};`)));
}
const staticFactory = {
    name: 'static-factory',
    says: 'a library that is handed an object may call the static factories of its class',
    onUse: (type, reach) => type.methods
        .filter((method) => method.isStatic && isFactory(method, type))
        .map((method) => reach.method(type, method)),
};
const sealedType = {
    name: 'sealed-type',
    says: 'a library that reads into a sealed type may make any of its subclasses',
    // A subclass uses its supertype, and must not drag in its siblings that way. So only fields count.
    onUse: (type, reach) => type.fields
        .flatMap((field) => field.signatureTypes)
        .flatMap((name) => reach.classes.get(name)?.permittedSubclasses ?? [])
        .map((name) => reach.used(name)),
};
const packageAnnotation = {
    name: 'package-annotation',
    says: 'annotations on a package apply to its classes',
    onUse: (type, reach) => [...selfAndAncestors(parentOf(type.name))].map((name) => reach.used(joinPath(name, 'package-info'))),
};

;// CONCATENATED MODULE: ./src/select/rules/class-path.ts
// Which code has the class path as text. A class that mirrors the system properties in constants has it in one
// field, and its other users never see it.


const GIVES_STRING = '()Ljava/lang/String;';
/** None of these keeps a string, or does anything with the files that it names. */
const class_path_INERT = /^java\/(lang\/(System\.getProperty|(String|CharSequence)\.(length|isEmpty|isBlank|trim))|util\/function\/Supplier\.get)$/;
const namesProperty = (code) => code.strings.some((text) => text === 'java.class.path' || text === 'jdk.module.path');
const isMethod = (code) => 'descriptor' in code;
/** A static method that returns the property. With all that it calls, it can do nothing else with it. */
function isGetter(method, { classes }) {
    if (method.descriptor !== GIVES_STRING || !namesProperty(method))
        return false;
    const callees = (each) => each.calls.flatMap((call) => classes.resolve(call).map((to) => to.method));
    const isHarmless = (call) => call.storedIn === undefined &&
        (classes.resolve(call).length > 0 || class_path_INERT.test(`${call.owner}.${call.name}`));
    return (
    // A library calls an annotated one by itself.
    method.annotations.length === 0 &&
        [...collections_closure([method], callees)].every((each) => each.isStatic && !each.stores && each.staticStrings.length === 0 && each.calls.every(isHarmless)));
}
const callsGetter = (call, reach) => call.descriptor === GIVES_STRING &&
    reach.classes.resolve(call).some(({ method }) => isGetter(method, reach));
const fillsFieldOf = (type, call) => type.fields.some(({ name, annotated }) => !annotated && call.storedIn === `${type.name}.${name}`);
const candidatesIn = once((type) => ({
    getters: type.methods.filter(namesProperty),
    stores: type.methods.flatMap((method) => method.calls.filter((call) => call.storedIn && fillsFieldOf(type, call))),
}));
/** The names of the fields that the class fills straight from a getter. */
function holdersIn(type, reach) {
    return candidatesIn(type)
        .stores.filter((call) => callsGetter(call, reach))
        .map(({ storedIn = '' }) => storedIn.slice(type.name.length + 1));
}
/** Whether reflection on the class can get the class path from a getter or a field. */
function offersClasspath(type, reach) {
    return (candidatesIn(type).getters.some((method) => isGetter(method, reach)) || holdersIn(type, reach).length > 0);
}
function hasClasspath(code, owner, reach) {
    const lineageOf = (name) => {
        const type = reach.classes.get(name);
        return type ? reach.classes.lineage(type) : [];
    };
    const isHolder = (field) => {
        const [className = '', name = ''] = field.split('.');
        return lineageOf(className).some((type) => holdersIn(type, reach).includes(name));
    };
    const gets = (call) => 
    // Reflection can also start from an object.
    call.name === '<init>'
        ? lineageOf(call.owner).some((type) => offersClasspath(type, reach))
        : callsGetter(call, reach) && !fillsFieldOf(owner, call);
    // A framework makes the objects of a test.
    if (offersClasspath(owner, reach) && reach.around.testTypes.has(owner.name))
        return true;
    if (!isMethod(code))
        return namesProperty(code) || code.calls.some(gets);
    return ((namesProperty(code) && !isGetter(code, reach)) ||
        code.calls.some(gets) ||
        code.staticStrings.some(isHolder));
}

;// CONCATENATED MODULE: ./src/select/rules/scanning.ts
// Code that can get at any class on the class path.









const uses = (code, library, reach) => code.types.some((name) => !reach.classes.get(name) && library.test(name));
function parameterNamesNode(reach) {
    const title = 'the names of parameters';
    return reach.node(title, () => {
        const named = reach.classes.all.filter((type) => !reach.around.testTypes.has(type.name) || !holdsTests(type, reach.classes));
        const hash = digestOf(named.map((type) => `${type.name} ${type.parameterNames}`).sort());
        return { title, hash, outline: () => [reach.outlineGroup, title, hash], edges: () => [] };
    });
}
const container = {
    name: 'container',
    says: 'a container can find and make any class on the class path',
    inCode: (code, _, reach) => uses(code, CONTAINERS, reach) ? [anyLoadable(reach), parameterNamesNode(reach)] : [],
};
const parameterNames = {
    name: 'parameter-names',
    says: 'a library reads the names of parameters from debug tables',
    inCode: (code, _, reach) => (uses(code, READS_PARAMETER_NAMES, reach) ? [parameterNamesNode(reach)] : []),
};
const LISTS_CLASSPATH = /^(get(System)?Resources|getCodeSource|getURLs|get(System)?ClassPath|forPackage|(find|stream)AllClassesIn\w+|getAllLoadedClasses)$/;
function searchesClasspath(code, owner, reach) {
    const names = calledNames(code, owner);
    return (
    // The end of a file name or a pattern, as in `endsWith("Test.class")`.
    code.strings.some((text) => /^[\w*/:]*\.class$/.test(text) &&
        reach.names.classesIn(text).length === 0 &&
        !/\w\/\w+\.class$/.test(text)) ||
        callsLibrary(code, reach, (call) => (LISTS_CLASSPATH.test(call.name) && !call.owner.startsWith('android/')) ||
            (call.name === 'resources' && call.owner === 'java/lang/ClassLoader')) ||
        (isGroovy(owner) && names.some((name) => LISTS_CLASSPATH.test(name) || name === 'codeSource')) ||
        // A resource that is turned into a folder and listed may be a package.
        (names.includes('getResource') &&
            names.some((name) => /^(walk\w*|list|listFiles|eachFile\w*)$/.test(name))));
}
/** Code that goes on to search the class path for tests has to spell `.class`. */
const scanning_onClasspath = (reach) => when(Habit.opensFiles, [anyLoadable(reach)]);
const scanner = {
    name: 'scanner',
    says: 'a scanner, suite, class loader or compiler can find any class on the class path',
    inCode: (code, owner, reach) => {
        if (uses(code, SCANNERS, reach) || searchesClasspath(code, owner, reach))
            return [reach.everything];
        return hasClasspath(code, owner, reach) ? scanning_onClasspath(reach) : [];
    },
    onOpen: (type, reach) => (offersClasspath(type, reach) ? scanning_onClasspath(reach) : []),
};
const HOLDS_EXTENSION = /^org\/junit\/((Class)?Rule|jupiter\/api\/extension\/RegisterExtension)$/;
const NAMED_AS_TEST = /(Tests?|TestCase|IT|Spec|Suite|Tck|TCK)$|(^|\/)Test[^/]*$/;
/** The classes by which a test tells its framework how to run it. */
function scanning_marksOf(type, classes) {
    const extended = type.methods.filter((method) => method.annotations.some((name) => name.endsWith('/ExtendWith')));
    const holders = [
        ...(type.header.annotations.some((name) => HOLDS_EXTENSION.test(name))
            ? type.fields.filter((field) => field.annotated)
            : []),
        ...type.methods.filter((method) => method.annotations.some((name) => HOLDS_EXTENSION.test(name))),
    ];
    return [
        ...[type.header, ...type.methods].flatMap((code) => code.annotations),
        ...[type.header, ...extended].flatMap((code) => code.literals),
        ...holders.flatMap((member) => member.signatureTypes),
        type.superName ?? 'java/lang/Object',
        // Most classes among the tests that implement a library's interface are stubs.
        ...(NAMED_AS_TEST.test(type.name) || holdsTests(type, classes)
            ? type.interfaces
            : type.interfaces.filter((name) => classes.get(name))),
    ];
}
function underUnknownFramework(types, reach) {
    const { classes } = reach;
    const marked = collections_closure(types, (type) => scanning_marksOf(type, classes).flatMap((name) => classes.get(name) ?? []));
    const unknown = [...marked]
        .flatMap((type) => scanning_marksOf(type, classes))
        .filter((name) => !classes.get(name) && !PLAIN.test(name));
    // The rule for containers says exactly what those that it knows can reach.
    const isKnown = unknown.some((name) => CONTAINERS.test(name)) &&
        unknown.every((name) => CONTAINERS.test(name) || name.startsWith('org/springframework/'));
    return unknown.length === 0 || isKnown ? [] : [reach.everything, parameterNamesNode(reach)];
}
const unknownFramework = {
    name: 'unknown-framework',
    says: 'the test has an annotation, runner, rule or supertype from a library that may start a container',
    // A class nested in a test is mostly a helper, whose library supertypes say nothing about the run.
    onTest: (test, reach) => {
        const isRun = (type) => dotted(type.name) === test.name ||
            type.header.annotations.some((name) => name.startsWith('org/junit/')) ||
            holdsTests(type, reach.classes);
        return underUnknownFramework(test.types.filter(isRun), reach);
    },
    // A suite runs the tests that it is given.
    onOpen: (type, reach) => reach.around.testTypes.has(type.name) && holdsTests(type, reach.classes)
        ? underUnknownFramework(withInherited([type], reach.classes), reach)
        : [],
};
const childProcess = {
    name: 'child-process',
    says: 'a child process can run any class',
    inCode: (code, owner, reach) => uses(code, PROCESSES, reach) ||
        (isGroovy(owner) && code.strings.some((text) => /^(exec|execute)$/.test(text)))
        ? [reach.everything]
        : [],
};
const interpreter = {
    name: 'interpreter',
    says: 'a script can use any class',
    inCode: (code, _, reach) => (uses(code, INTERPRETERS, reach) ? [anyLoadable(reach)] : []),
};
const nativeCode = {
    name: 'native-code',
    says: 'a native library can call any class',
    inCode: (code, _, reach) => code.calls.some((call) => /^load(Library)?$/.test(call.name) && /^java\/lang\/(System|Runtime)$/.test(call.owner))
        ? [anyLoadable(reach)]
        : [],
};
const libraryDependsOnProject = {
    name: 'library-depends-on-project',
    says: 'a library on the class path depends on a project of this build, and may call any of it',
    forAll: (reach) => reach.around.task.calledByLibrary
        ? reach.classes.all
            .filter((type) => !reach.around.testTypes.has(type.name))
            .map((type) => reach.open(type.name))
        : [],
};

;// CONCATENATED MODULE: ./src/select/rules/table.ts







/** Every widening rule. docs/selection.md lists them, and a test keeps the two in step. */
const RULES = [
    classLiteral,
    typeToken,
    className,
    packageName,
    computedName,
    serialization,
    methodName,
    memberReflection,
    dynamicGroovy,
    enclosingClass,
    staticFactory,
    sealedType,
    packageAnnotation,
    namingConvention,
    serviceProvider,
    resourceNamesClass,
    resourceBundle,
    settingNamesClass,
    libraryHook,
    libraryDependsOnProject,
    container,
    parameterNames,
    scanner,
    unknownFramework,
    childProcess,
    interpreter,
    nativeCode,
    fileName,
    resourceNamesFile,
    settingNamesFile,
];

;// CONCATENATED MODULE: ./src/select/classes/class-node.ts



/** A build has a million of these, so all but the edges is worked out when asked. Each is also the plain edge to itself. */
class ClassNode {
    type;
    part;
    #home;
    #edges;
    constructor(type, part, home) {
        this.type = type;
        this.part = part;
        this.#home = home;
    }
    get to() {
        return this;
    }
    get id() {
        const { type, part } = this;
        return typeof part === 'string' ? `${part} ${type.name}` : `method ${type.name}.${signatureOf(part)}`;
    }
    get hash() {
        return typeof this.part === 'string' ? hashesOf(this.type)[this.part] : this.part.hash;
    }
    get title() {
        return typeof this.part === 'string' ? dotted(this.type.name) : titleOf(this.type, this.part);
    }
    get fact() {
        return [
            this.#home.groupOf(this.type),
            typeof this.part === 'string' ? this.part : signatureOf(this.part),
        ];
    }
    get outline() {
        const { type } = this;
        return this.part === 'used' ? () => [this.#home.groupOf(type), 'open', hashesOf(type).open] : undefined;
    }
    edges() {
        return (this.#edges ??= this.#home.edgesOf(this));
    }
}
/** One node for each part of each class. */
class ClassNodes {
    #home;
    #used = new Map();
    #others = new Map();
    constructor(home) {
        this.#home = home;
    }
    get size() {
        return this.#used.size + this.#others.size;
    }
    find(type, part) {
        return part === 'used' ? this.#used.get(type) : this.#others.get(part === 'open' ? type : part);
    }
    add(type, part) {
        const node = new ClassNode(type, part, this.#home);
        (part === 'used' ? this.#used : this.#others).set(typeof part === 'string' ? type : part, node);
        return node;
    }
}

;// CONCATENATED MODULE: ./src/select/classes/layer.ts


/** A node that is not hashed yet. */
class Frame {
    node;
    place;
    firstBelow;
    edges;
    /** The lowest place on the stack of unfinished nodes that it leads back to. */
    low;
    next = 0;
    constructor(node, place, 
    /** Where the closures below it start on their stack. */
    firstBelow) {
        this.node = node;
        this.place = place;
        this.firstBelow = firstBelow;
        this.edges = node.edges();
        this.low = place;
    }
}
/**
 * The graph for one set of habits. Each strongly connected component is hashed once, from its members
 * and the components below it, so all tests together cost one pass over the graph.
 */
class Layer {
    habits;
    lender;
    /** The nodes whose closure was borrowed, and their twins. */
    twins = new Map();
    #isGuess;
    /** In the order of finishing, so each component comes after all below it. */
    #done = new Map();
    constructor(habits, isGuess, lender) {
        this.habits = habits;
        this.#isGuess = isGuess;
        this.lender = lender;
    }
    of(start) {
        const closure = this.#done.get(start) ?? this.#borrow(start) ?? this.#explore(start);
        if (!closure)
            throw new Error(`${start.id} was not hashed`);
        return closure;
    }
    /** Those hashed so far and not borrowed, each after all that it leads to. */
    *components() {
        let members = [];
        let last;
        for (const [node, closure] of this.#done) {
            if (this.twins.has(node))
                continue;
            if (closure !== last && last) {
                yield members;
                members = [];
            }
            members.push(node);
            last = closure;
        }
        if (last)
            yield members;
    }
    #borrow(node) {
        const borrowed = this.lender?.borrow(node);
        if (!borrowed)
            return undefined;
        this.twins.set(node, borrowed[0]);
        this.#done.set(node, borrowed[1]);
        return borrowed[1];
    }
    /** Tarjan's algorithm, without recursion, because call chains can be deeper than the stack. */
    #explore(start) {
        const unfinished = [];
        const places = new Map();
        const path = [];
        const below = [];
        const enter = (node) => {
            const frame = new Frame(node, unfinished.length, below.length);
            places.set(node, frame.place);
            unfinished.push(frame);
            path.push(frame);
        };
        enter(start);
        for (let frame = path.at(-1); frame; frame = path.at(-1)) {
            const edge = frame.edges[frame.next++];
            if (!edge) {
                path.pop();
                const caller = path.at(-1);
                if (frame.low === frame.place) {
                    const closure = this.#finish(unfinished.splice(frame.place), below.splice(frame.firstBelow));
                    below.push(closure);
                }
                else if (caller)
                    caller.low = Math.min(caller.low, frame.low);
            }
            else if (isFollowed(edge, this.habits)) {
                const { to } = edge;
                const done = this.#done.get(to);
                const place = done ? undefined : places.get(to);
                const closure = done ?? (place === undefined ? this.#borrow(to) : undefined);
                if (closure)
                    below.push(closure);
                else if (place === undefined)
                    enter(to);
                else
                    frame.low = Math.min(frame.low, place);
            }
        }
        return below.pop();
    }
    #finish(members, below) {
        const lines = [];
        const guessed = [];
        let shown = 0;
        let asked = 0;
        for (const { node, edges } of members) {
            const { id, hash } = node;
            lines.push(`${id.length} ${hash.length} ${id}${hash}`);
            if (this.#isGuess?.(node))
                guessed.push(node);
            shown |= node.habit ?? 0;
            for (const edge of edges)
                asked |= edge.when ?? 0;
        }
        const hashes = [];
        let guesses;
        for (const closure of below.length > 1 ? new Set(below) : below) {
            hashes.push(closure.hash);
            shown |= closure.shown;
            asked |= closure.asked;
            if (closure.guesses && this.#isGuess)
                (guesses ??= new Set()).add(closure.guesses);
        }
        // Lines state their lengths, and hashes have only one.
        const hash = digestOfBytes(`${lines.length} ${lines.sort().join('')}${hashes.sort().join('')}`);
        const closure = { hash, shown, asked, guesses: layer_joined(guessed, guesses) };
        for (const { node } of members)
            this.#done.set(node, closure);
        return closure;
    }
}
function layer_joined(own, below) {
    if (own.length > 0 || (below && below.size > 1))
        return { own, below: [...(below ?? [])] };
    return below && [...below][0];
}

;// CONCATENATED MODULE: ./src/select/classes/closure-hashes.ts


/** Hashes all that a node reaches, given the habits that it turns out to have. */
class ClosureHashes {
    #options;
    #layers = new Map();
    #verdicts = new Map();
    constructor(options = {}) {
        this.#options = options;
    }
    of(start) {
        // The edges that one habit adds may lead to another.
        for (let habits = 0;;) {
            const { hash, shown, asked } = this.layer(habits).of(start);
            if ((shown & asked) === habits)
                return { hash, habits };
            habits = shown & asked;
        }
    }
    layer(habits) {
        return getOrAdd(this.#layers, habits, () => {
            const { isGuess, borrowing } = this.#options;
            if (!borrowing)
                return new Layer(habits, isGuess, undefined);
            const layer = borrowing.from.layer(habits);
            const borrow = (node) => {
                const twin = borrowing.twinOf(node);
                const closure = twin && layer.of(twin);
                return closure && (!closure.guesses || this.#hold(closure.guesses, borrowing))
                    ? [twin, closure]
                    : undefined;
            };
            return new Layer(habits, isGuess, { layer, borrow });
        });
    }
    /** Whether all of the guesses are right. Without recursion, because they can nest deeper than the stack. */
    #hold(all, borrowing) {
        const verdicts = this.#verdicts;
        const path = [];
        for (let guesses = all; guesses;) {
            if (!verdicts.has(guesses)) {
                path.push({ guesses, next: 0 });
                if (!guesses.own.every((node) => borrowing.confirms(node)))
                    verdicts.set(guesses, false);
            }
            if (verdicts.get(guesses) === false) {
                for (const above of path)
                    verdicts.set(above.guesses, false);
                return false;
            }
            guesses = undefined;
            for (let top = path.at(-1); top; top = path.at(-1)) {
                guesses = top.guesses.below[top.next++];
                if (guesses)
                    break;
                verdicts.set(top.guesses, true);
                path.pop();
            }
        }
        return true;
    }
}

;// CONCATENATED MODULE: ./src/select/classes/class-edges.ts


/** The rules that have a hook, for each hook. */
function byHook(rules) {
    const having = (hook) => rules.filter((rule) => hook in rule);
    return {
        inCode: having('inCode'),
        onUse: having('onUse'),
        onOpen: having('onOpen'),
        onTest: having('onTest'),
        forAll: having('forAll'),
    };
}
/** Gathers the edges of one node. */
class Edges {
    #reach;
    #hooks;
    #list = [];
    constructor(reach, hooks) {
        this.#reach = reach;
        this.#hooks = hooks;
    }
    /** A copy, which has no room to grow. */
    toArray() {
        return this.#list.slice();
    }
    add(targets) {
        for (const target of targets)
            this.#add(target);
        return this;
    }
    widen(hook, apply) {
        for (const rule of this.#hooks[hook]) {
            for (const target of apply(rule) ?? []) {
                if (!target)
                    continue;
                const { to, when } = 'to' in target ? target : { to: target, when: undefined };
                this.#list.push({ to, when, rule: rule.name });
            }
        }
        return this;
    }
    ofPart(type, part) {
        if (part === 'used')
            return this.#used(type);
        if (part === 'open')
            return this.#open(type);
        const used = this.#reach.part(type, 'used');
        this.#code(part, type);
        if (!this.#list.includes(used))
            this.#list.push(used);
        return this;
    }
    /** A framework calls any member of a test class, and makes or mocks the types of annotated ones. */
    ofTested(type) {
        const injected = [
            ...type.fields.filter((field) => field.annotated),
            ...type.methods.filter((method) => method.annotations.length > 0 || (method.name === '<init>' && type.enclosing === undefined)),
        ];
        this.#members(type);
        return this.add(injected.flatMap((member) => member.signatureTypes).map((name) => this.#reach.open(name)));
    }
    #used(type) {
        const reach = this.#reach;
        for (const method of type.methods)
            if (goesWithClass(method))
                this.#add(reach.method(type, method));
        this.#code(headerInUse(type), type);
        for (const parent of supertypesOf(type))
            this.#add(reach.used(parent));
        return this.widen('onUse', (rule) => rule.onUse?.(type, reach));
    }
    #open(type) {
        const reach = this.#reach;
        const related = new Set([...supertypesOf(type), ...type.memberClasses, ...type.permittedSubclasses]);
        for (const member of [...type.fields, ...type.methods])
            for (const name of member.signatureTypes)
                related.add(name);
        this.#members(type);
        if (holdsOnlyConstants(type))
            this.#code(type.header, type);
        for (const name of related)
            this.#add(reach.open(name));
        return this.widen('onOpen', (rule) => rule.onOpen?.(type, reach));
    }
    #members(type) {
        for (const method of type.methods)
            this.#add(this.#reach.method(type, method));
        this.#add(this.#reach.used(type.name));
    }
    #code(code, owner) {
        const reach = this.#reach;
        for (const call of code.calls)
            for (const { type, method } of reach.classes.resolve(call))
                this.#add(reach.method(type, method));
        for (const name of code.types)
            this.#add(reach.used(name));
        this.widen('inCode', (rule) => rule.inCode?.(code, owner, reach));
    }
    #add(target) {
        if (target)
            this.#list.push('to' in target ? target : { to: target });
    }
}
const HOLDS_NO_NAME = /^(java\/lang\/|kotlin\/(Metadata|Deprecated)$)/;
/** Unless an annotation holds them, its strings are constants. Their users have copies, so only reflection reads them. */
function holdsOnlyConstants({ header }) {
    return header.strings.length > 0 && header.annotations.every((name) => HOLDS_NO_NAME.test(name));
}
function headerInUse(type) {
    return holdsOnlyConstants(type) ? { ...type.header, strings: [] } : type.header;
}

;// CONCATENATED MODULE: ./src/select/classes/class-names.ts



const WORD = /[\p{L}\p{N}_$./]+/gu;
const class_names_LONGEST_NAME = 1024;
/** Without a package a class may go by any word. Otherwise a text has the start of one, or a short form. */
const signOfName = once((pool) => {
    const starts = pool.starts().map((start) => start.slice(0, -1));
    const isPlain = starts.every((start) => /^\w+$/.test(start)) && pool.names.every((name) => name.includes('/'));
    return isPlain ? new RegExp(`(?:${starts.join('|')})[./$]|\\.(?:\\p{Lu}|class)`, 'u') : /^/;
});
/** Finds our classes in text, however it spells them: `a.B`, `a/B.class`, `La/B;`, `a.B.C`, `a.B#method`. */
class ClassNames {
    #index;
    constructor(index) {
        this.#index = index;
    }
    classesIn(text) {
        if (!this.#mayName(text))
            return [];
        // In binary data, such as a serialized object, any byte may follow a name.
        const binary = text.includes('\0');
        const found = new Set();
        for (const word of new Set(text.match(WORD))) {
            for (const type of this.#classesInWord(word, binary))
                found.add(type);
        }
        return [...found];
    }
    /** The packages that a text names with dots, as `a.b`, `a.b.` or `a.b.*`, if they hold any of our classes. */
    packagesIn(text) {
        if (!text.includes('.') || !this.#mayName(text))
            return [];
        const words = text.match(WORD)?.filter((word) => word.includes('.') && !word.includes('/')) ?? [];
        return words
            .filter((word) => word.length < class_names_LONGEST_NAME && (/\.\p{L}/u.test(word) || word === text))
            .map((word) => flatten(word).replace(/\/+$/, ''))
            .filter((name) => name !== '' &&
            !this.#index.get(name) &&
            this.#index.pool
                .tree()
                .under(name)
                .some((each) => this.#index.get(each)));
    }
    /** The classes of a package and of those below it. */
    under(packageName) {
        return this.#index.named(this.#index.pool.tree().under(packageName));
    }
    /** The classes whose names a text may be the start of, as `a.b.Handler` is of `a.b.HandlerV2`. */
    completing(text) {
        if (!this.#mayName(text) || !/^[\w.]+\.\p{Lu}[\w$]*$/u.test(text.slice(0, class_names_LONGEST_NAME)))
            return [];
        const start = text.replaceAll('.', '/');
        if (this.#index.get(start))
            return [];
        const beside = this.#index.pool.byPackage().get(parentOf(start));
        return this.#index.named(beside?.filter((name) => name.startsWith(start)));
    }
    /** A quick way to rule out most strings. */
    #mayName(text) {
        return signOfName(this.#index.pool).test(text);
    }
    #classesInWord(word, binary) {
        // Most words of a large text are plain ones, which only a class without a package can match.
        if (!/[./$]/.test(word))
            return this.#spelled(word);
        const { pool } = this.#index;
        const flat = flatten(word);
        const starts = new Set([0, ...pool.starts().flatMap((start) => positionsOf(start, flat))]);
        const short = /^\.(\p{Lu}[^./]*)$|^(\p{Lu}[^./]*)\.class$/u.exec(word)?.slice(1).join('');
        return [
            ...[...starts].flatMap((start) => this.#longest(flat.slice(start, start + pool.longestName() + 1), binary)),
            ...(short ? this.#index.named(pool.bySimpleName().get(short)) : []),
        ];
    }
    #longest(name, anywhere) {
        for (let end = name.length; end > 0; end = anywhere ? end - 1 : name.lastIndexOf('/', end - 1)) {
            const found = this.#spelled(name.slice(0, end));
            if (found.length > 0)
                return found;
        }
        return [];
    }
    #spelled(flat) {
        return this.#index.named(this.#index.pool.byFlatName().get(flat));
    }
}
function positionsOf(piece, text) {
    const positions = [];
    for (let at = text.indexOf(piece); at >= 0; at = text.indexOf(piece, at + 1))
        positions.push(at);
    return positions;
}

;// CONCATENATED MODULE: ./src/select/classes/reach.ts








/** They are alike in every graph. */
const HABITS = new Map();
/** The graph of what code can reach on one class path. Nodes and edges are made when first visited. */
class Reach {
    classes;
    names;
    around;
    #hooks;
    #nodes = new Map();
    #parts = new ClassNodes(this);
    constructor(classes, around, rules) {
        this.classes = classes;
        this.names = new ClassNames(classes);
        this.around = around;
        this.#hooks = byHook(rules);
    }
    /** How many nodes it has so far. */
    get size() {
        return this.#nodes.size + this.#parts.size;
    }
    /** A class in use: its header, fields, initialiser, supertypes and instance methods. */
    used(name) {
        const type = this.classes.get(name);
        return type && this.part(type, 'used');
    }
    /** A class open to reflection: all of it, and in turn the types in its fields and signatures. */
    open(name) {
        const type = this.classes.get(name);
        return type && this.part(type, 'open');
    }
    method(type, method) {
        return this.part(type, method);
    }
    part(type, part) {
        return this.#parts.find(type, part) ?? this.#parts.add(type, part);
    }
    /** Reaching it gives a test the habit. */
    habit(habit) {
        return getOrAdd(HABITS, habit, () => ({
            id: `habit ${habit}`,
            title: '',
            hash: '',
            habit,
            edges: () => [],
        }));
    }
    get everything() {
        return this.bundle('every class of the build on the class path', () => this.classes.all.map((type) => this.part(type, 'open')));
    }
    test(test) {
        const shared = this.node('shared', () => ({
            title: 'what all tests of the task share',
            hash: '',
            edges: () => this.#edges()
                .widen('forAll', (rule) => rule.forAll?.(this))
                .toArray(),
        }));
        const tested = (type) => this.node(`tested ${type.name}`, () => ({
            title: dotted(type.name),
            hash: '',
            edges: () => this.#edges().ofTested(type).toArray(),
        }));
        return this.node(`test ${test.name}`, () => ({
            title: test.name,
            hash: digestOf(test.files),
            edges: () => this.#edges()
                .add(test.types.map(tested))
                .widen('onTest', (rule) => rule.onTest?.(test, this))
                .add([shared])
                .toArray(),
        }));
    }
    /** A node that only stands for others. Its title must identify it. */
    bundle(title, targets) {
        return this.node(title, () => {
            const edges = lazy(() => this.#edges().add(targets()).toArray());
            const members = () => digestOf(edges()
                .map(({ to }) => to.id)
                .sort());
            return { title, hash: '', outline: () => [this.outlineGroup, title, members()], edges };
        });
    }
    node(id, describe) {
        return getOrAdd(this.#nodes, id, () => {
            const node = describe();
            return { ...node, id, edges: lazy(() => node.edges()) };
        });
    }
    edgesOf({ type, part }) {
        return this.#edges().ofPart(type, part).toArray();
    }
    groupOf(type) {
        return groupOf(type, this.classes.ownerOf(type));
    }
    /** What a baseline needs to tell later which of the nodes that are no class have changed. */
    outlines() {
        const outlines = [...this.#nodes.values()]
            .flatMap((node) => (node.outline && !node.fact ? [node.outline()] : []))
            .map(([, label, value]) => [label, value]);
        return new Facts(this.outlineGroup, outlines);
    }
    /** The group of a baseline that holds those. */
    get outlineGroup() {
        return `reach of ${this.around.task.id}`;
    }
    #edges() {
        return new Edges(this, this.#hooks);
    }
}

;// CONCATENATED MODULE: ./src/select/classes/surroundings.ts





function surroundingsOf(task, setup, classpath, keys) {
    const { index, resources, libraries } = classpath;
    return {
        task,
        workingDir: setup.workingDir,
        // A stamp may quote a commit message, and that may name any class or file.
        resources: resources.filter(([path]) => !keys.volatile.hasResource(path) && !Volatile.defaults.hasResource(path)),
        libraries,
        testTypes: testTypesIn(index),
        files: repositoryFiles(keys),
        outputs: outputsBefore(task, keys),
        textOf: (path) => keys.workspace.textOf(path),
    };
}
function testTypesIn(index) {
    const known = new Map();
    const isOfTests = (top) => getOrAdd(known, top, () => index.family(top).some((type) => holdsTests(type, index)));
    return { has: (name) => index.get(name) !== undefined && isOfTests(outermost(name)) };
}
function repositoryFiles(keys) {
    return { names: keys.names, idOf: (path) => keys.files.ids.get(path) ?? '' };
}
function outputsBefore(test, keys) {
    const before = [...collections_closure(keys.graph.upstream(test), (task) => keys.graph.upstream(task))];
    const paths = before.flatMap((task) => task.outputs).filter((path) => !/(^|\/)tmp\//.test(path));
    return {
        names: new FileNames([...new Set(paths)], keys.workspace.root),
        // A writer without a key may have written anything.
        idOf: (path) => keys.graph
            .writersOf(path, test)
            .map((writer) => keys.of(writer).key ?? (0,external_node_crypto_namespaceObject.randomUUID)())
            .join(),
    };
}

;// CONCATENATED MODULE: ./src/select/classes/common-reach.ts
// The graph as several Test tasks see it alike. The rules run unchanged, against a class path and surroundings
// that answer only what is the same for all of those tasks, and give up on any other question.





/** Made once, since a stack trace would cost more than the work that is given up. */
const DIFFERS = new Error('The answer differs between Test tasks');
function giveUp() {
    throw DIFFERS;
}
/** It knows only that a string names nothing, whichever task runs the code. */
function commonFiles(tasks, keys) {
    const workingDirs = tasks.map((task) => task.test?.workingDir ?? '');
    const resolving = (names) => {
        const narrow = lazy(() => names().narrowing(workingDirs));
        return (mentions) => (mentions.strings.length > 0 && narrow()(mentions) ? giveUp() : []);
    };
    const outputs = () => new FileNames(keys.graph.tasks.flatMap((task) => task.outputs), keys.workspace.root);
    return {
        files: {
            names: {
                resolve: resolving(() => keys.names),
                hasFileNamed: (name) => keys.names.hasFileNamed(name),
                filesUnder: giveUp,
            },
            idOf: giveUp,
        },
        outputs: {
            names: { resolve: resolving(outputs), hasFileNamed: giveUp, filesUnder: giveUp },
            idOf: giveUp,
        },
        textOf: giveUp,
    };
}
/** It may be passed on to `resolve`. Any other use gives up. */
const SOME_FOLDER = new Proxy({}, { get: giveUp });
class CommonReach extends Reach {
    #partOf;
    constructor(pool, audience, files, rules, partOf) {
        const classes = new ClassIndex({
            pool,
            get: (name) => {
                const found = pool.get(name);
                return found && (found.audience?.covers(audience) ? found.copies[0].type : giveUp());
            },
            ownerOf: ({ name }) => pool.get(name)?.owner ?? '',
            all: giveUp,
        });
        const around = {
            ...files,
            workingDir: SOME_FOLDER,
            testTypes: testTypesIn(classes),
            get task() {
                return giveUp();
            },
            get resources() {
                return giveUp();
            },
            get libraries() {
                return giveUp();
            },
        };
        super(classes, around, rules);
        this.#partOf = partOf;
    }
    part(type, part) {
        return this.#partOf(type, part) ?? giveUp();
    }
    node() {
        return giveUp();
    }
    /** Undefined if they may differ between the tasks. */
    commonEdgesOf(node) {
        try {
            return this.edgesOf(node);
        }
        catch (error) {
            if (error === DIFFERS)
                return undefined;
            throw error;
        }
    }
}

;// CONCATENATED MODULE: ./src/select/classes/widest-reach.ts
// Some rules consult a table of their task for every method or class, and nearly always find nothing. That alone
// would keep any node from being shared.











/**
 * More classes, resources or settings never make these find less in a method or class. So where they find
 * nothing with those of all tasks together, they find nothing in any task.
 */
const GROWING = new Set([
    namingConvention,
    serviceProvider,
    resourceNamesClass,
    settingNamesFile,
]);
/** The rules, of which those above are asked about a task only if they find something in the widest case. */
function sparingRules(pool, tasks, resources, keys) {
    const widest = lazy(() => {
        const labels = tasks.flatMap((task) => Object.keys(task.settings));
        const around = {
            task: { ...tasks[0], settings: Object.fromEntries(labels.map((label) => [label, `${ROOT_MARK}/`])) },
            workingDir: '',
            resources: resources(),
            libraries: [],
            testTypes: new Set(),
            files: repositoryFiles(keys),
            outputs: { names: new FileNames([], keys.workspace.root), idOf: () => '' },
            textOf: () => undefined,
        };
        return new Reach(new ClassIndex(onAnyClasspath(pool)), around, RULES);
    });
    const sparing = (ask, reach) => ask(widest())?.some(Boolean) ? (ask(reach) ?? []) : [];
    return RULES.map((rule) => {
        if (!GROWING.has(rule))
            return rule;
        const spared = { ...rule };
        if (rule.inCode)
            spared.inCode = (code, owner, reach) => sparing((where) => rule.inCode?.(code, owner, where), reach);
        if (rule.onUse)
            spared.onUse = (type, reach) => sparing((where) => rule.onUse?.(type, where), reach);
        if (rule.onOpen)
            spared.onOpen = (type, reach) => sparing((where) => rule.onOpen?.(type, where), reach);
        return spared;
    });
}

;// CONCATENATED MODULE: ./src/select/classes/common-ground.ts









/** The tasks' own graphs stay in memory up to this size. The others are made again to explain a change. */
const MOST_KEPT_NODES = 300_000;
/**
 * What the Test tasks of a build have in common: one graph, hashed once, for the classes that are on several
 * class paths. It only saves work. A key is the same with it as without, whichever other tasks there are.
 *
 * A node whose edges may differ between tasks gets those of the first task that asks, as a guess. A task
 * borrows the hash of a closure only after it has checked every guess in it.
 */
class CommonGround {
    pool;
    #guessed = new Set();
    #nodes = new ClassNodes(this);
    #hashes = new ClosureHashes({ isGuess: (node) => this.#guessed.has(node) });
    #reaches = new Map();
    #files;
    #rules;
    #asker;
    #kept = 0;
    constructor(classpaths, keys) {
        const [first, ...others] = classpaths.keys();
        const bundles = new Set([...classpaths.values()].flat().map(({ bundle }) => bundle));
        const resources = () => [...bundles].flatMap((bundle) => [...bundle.resources]);
        this.pool = new ClassPool([...classpaths.values()]);
        this.#files = commonFiles([...classpaths.keys()], keys);
        this.#rules =
            first && others.length > 0 ? sparingRules(this.pool, [first, ...others], resources, keys) : RULES;
    }
    /** The graph of one of the tasks, and its hashes. */
    graphOf(classes, around) {
        const reach = new TaskReach(classes, around, this.#rules, (node) => {
            const twin = this.#twinOf(node, reach);
            if (!twin || this.#guessed.has(twin))
                return undefined;
            // Only working them out shows whether they are a guess.
            const edges = twin.edges();
            return this.#guessed.has(twin) ? undefined : edges;
        });
        const borrowing = {
            from: this.#hashes,
            twinOf: (node) => this.#twinOf(node, reach),
            confirms: (guess) => {
                const [guessed, found] = [guess.edges(), this.#edgesIn(reach, guess)];
                const isSame = (edge, at) => edge.to === guessed[at]?.to && edge.when === guessed[at].when && edge.rule === guessed[at].rule;
                return found?.length === guessed.length && found.every(isSame);
            },
        };
        return { reach, hashes: new ClosureHashes({ borrowing }) };
    }
    /** Whether there is room to keep a task's graph. */
    keeps(reach) {
        if (this.#kept > 0 && this.#kept + reach.size > MOST_KEPT_NODES)
            return false;
        this.#kept += reach.size;
        return true;
    }
    edgesOf(node) {
        const audience = this.pool.get(node.type.name)?.audience;
        const common = audience && this.#reachOf(audience).commonEdgesOf(node);
        if (common)
            return common;
        this.#guessed.add(node);
        return (this.#asker && this.#edgesIn(this.#asker, node)) ?? [];
    }
    groupOf(type) {
        return groupOf(type, this.pool.get(type.name)?.owner ?? '');
    }
    #reachOf(audience) {
        const partOf = (type, part) => this.#partOf(type, part);
        return getOrAdd(this.#reaches, audience, () => new CommonReach(this.pool, audience, this.#files, this.#rules, partOf));
    }
    #partOf(type, part) {
        const isCommon = () => this.pool.get(type.name)?.audience?.isSeveral;
        return this.#nodes.find(type, part) ?? (isCommon() ? this.#nodes.add(type, part) : undefined);
    }
    #twinOf(node, asker) {
        this.#asker = asker;
        return node instanceof ClassNode ? this.#partOf(node.type, node.part) : undefined;
    }
    /** The edges that a common node has in a task. Undefined if the task lacks it, or one leads to a node of the task's own. */
    #edgesIn(reach, node) {
        if (!(node instanceof ClassNode) || reach.classes.get(node.type.name) !== node.type)
            return undefined;
        const edges = [];
        for (const { to, when, rule } of reach.part(node.type, node.part).edges()) {
            const twin = to.habit ? to : this.#twinOf(to, reach);
            if (!twin)
                return undefined;
            edges.push({ to: twin, when, rule });
        }
        return edges;
    }
}
/** It copies the edges that are the same for all tasks, in place of running the rules again. */
class TaskReach extends Reach {
    #commonEdgesOf;
    constructor(classes, around, rules, commonEdgesOf) {
        super(classes, around, rules);
        this.#commonEdgesOf = commonEdgesOf;
    }
    edgesOf(node) {
        const copied = this.#commonEdgesOf(node)?.map((edge) => {
            if (!(edge.to instanceof ClassNode))
                return edge;
            const to = this.part(edge.to.type, edge.to.part);
            return edge === edge.to ? to : { to, when: edge.when, rule: edge.rule };
        });
        return copied ?? super.edgesOf(node);
    }
}

;// CONCATENATED MODULE: ./src/select/classes/members.ts




const TESTNG_TEST = 'org/testng/annotations/Test';
const TESTNG_OTHER = /^org\/testng\/annotations\/(Before|After|DataProvider$|Factory$)/;
/** These frameworks also run an override that does not repeat the annotation. */
const OUTLASTS_OVERRIDE = new Set(['org/junit/Test', TESTNG_TEST]);
/** The class itself first, then the concrete classes nested in it or in its supertypes that may run tests. */
function membersOf(test, classes) {
    const isTop = (type) => dotted(type.name) === test.name;
    const isDeclared = (type) => classes.get(type.enclosing)?.memberClasses.includes(type.name) === true;
    const isInherited = (type) => type.header.annotations.length > 0 &&
        annotationsOf(type.header.annotations, classes).has('org/junit/jupiter/api/Nested');
    const nested = test.types.filter((type) => !type.isAbstract &&
        isDeclared(type) &&
        (dotted(outermost(type.name)) === test.name || isInherited(type)) &&
        mayBeTest(type, classes));
    return [...test.types.filter(isTop), ...nested].map((type) => memberOf(type, classes));
}
/** With those that our own annotations are composed of. */
function annotationsOf(names, classes) {
    return collections_closure(names, (name) => classes.get(name)?.header.annotations ?? []);
}
function memberOf(type, classes) {
    const superclasses = collections_closure([type], (each) => [classes.get(each.superName) ?? []].flat());
    // A method of a superclass wins over one of an interface.
    const declared = [...new Set([...superclasses, ...classes.lineage(type)])].flatMap((owner) => owner.methods
        .filter((method) => !method.isStatic && !method.isSynthetic && method.name !== '<init>')
        .map((method) => ({ owner, method })));
    const versions = collections_groupBy(declared, ({ method }) => signatureOf(method));
    const isJUnit3 = classes
        .librarySupertypes(type)
        .some((name) => name.endsWith('TestCase') && !name.startsWith('java/'));
    const isMarkedWhole = (owner) => classes.lineage(owner).some((each) => each.header.annotations.includes(TESTNG_TEST));
    const isTest = (method) => {
        const all = versions.get(signatureOf(method)) ?? [];
        return ([...annotationsOf(method.annotations, classes)].some((name) => TEST_ANNOTATION.test(name)) ||
            all.some((each) => each.method.annotations.some((name) => OUTLASTS_OVERRIDE.has(name))) ||
            (isJUnit3 && method.isPublic && method.name.startsWith('test') && method.descriptor === '()V') ||
            (method.isPublic &&
                method.descriptor.endsWith(')V') &&
                !method.annotations.some((name) => TESTNG_OTHER.test(name)) &&
                all.some(({ owner }) => isMarkedWhole(owner))));
    };
    return {
        className: dotted(type.name),
        methods: [...versions.values()].flatMap(([first]) => first?.method ?? []),
        isTest,
    };
}

;// CONCATENATED MODULE: ./src/select/classes/rivals.ts
// Class hashes do not tell where a class lies. That matters if another project or a library has one of its name.



const alsoInLibraries = once(() => new Map());
/** For each of our classes that has a rival on this class path, who holds them, in order. */
function rivalFacts(classpath, pool, ownerOf) {
    const oursIn = (entries) => getOrAdd(alsoInLibraries(pool), entries, () => {
        const names = entries.flatMap((entry) => entry.endsWith('.class') ? entry.slice(0, -'.class'.length) : []);
        return new Set(names.filter((name) => pool.get(name)));
    });
    const suspects = new Set(classpath.flatMap((entry) => 'bundle' in entry
        ? pool.contentsOf(entry.bundle).contested.filter((name) => !pool.get(name)?.audience)
        : [...oursIn(entry.entries)]));
    return [...suspects].sort().flatMap((name) => {
        const holding = classpath.filter((entry) => 'bundle' in entry ? entry.bundle.classes.has(`${name}.class`) : oursIn(entry.entries).has(name));
        const holders = new Set(holding.map((entry) => ('bundle' in entry ? `/${ownerOf(entry.path)}` : baseName(entry.path))));
        const hasRival = holders.size > 1 && holding.some((entry) => 'bundle' in entry);
        return hasRival ? [[`the holders of ${name}`, [...holders].join('\n')]] : [];
    });
}

;// CONCATENATED MODULE: ./src/select/classes/chains.ts




const ARRIVED = { length: 0, edge: undefined, next: undefined };
/** The shortest chain from a change since the baseline to a node that the layer has hashed. */
function chainSince(baseline, start, layer) {
    const [changed, lostPart] = searchesOf(baseline);
    const first = changed.stepOf(start, layer) ?? lostPart.stepOf(start, layer);
    if (!first)
        return undefined;
    const links = [];
    let { title } = start;
    for (let step = first; step; step = step.next) {
        const rule = step.edge?.rule;
        // A class is several nodes, which read as one.
        if (links.at(-1)?.title === title && links.at(-1)?.rule === undefined)
            links.pop();
        links.push(rule === undefined ? { title } : { title, rule });
        title = step.edge?.to.title ?? '';
    }
    return links.reverse();
}
const searchesOf = once((baseline) => {
    const differs = ([group, label, value]) => baseline.get(group)?.[label] !== brief(value);
    return [
        new Search(({ fact, hash }) => fact !== undefined && differs([...fact, hash])),
        new Search(({ outline }) => outline !== undefined && differs(outline())),
    ];
});
/** One pass over a layer serves all of its nodes, and one over a shared layer serves all tasks. */
class Search {
    #isChanged;
    #steps = once((layer) => this.#search(layer));
    constructor(isChanged) {
        this.#isChanged = isChanged;
    }
    stepOf(node, layer) {
        return this.#steps(layer).get(node);
    }
    #search(layer) {
        const steps = new Map();
        for (const [node, twin] of layer.twins) {
            const step = layer.lender && this.stepOf(twin, layer.lender.layer);
            if (step)
                steps.set(node, step);
        }
        for (const members of layer.components()) {
            for (const node of members) {
                if (this.#isChanged(node))
                    steps.set(node, ARRIVED);
                else
                    for (const edge of node.edges())
                        if (isFollowed(edge, layer.habits))
                            chains_shorten(steps, node, edge);
            }
            if (members.length > 1 && members.some((node) => steps.has(node)))
                spread(steps, members, layer.habits);
        }
        return steps;
    }
}
/** Takes the edge if it is the best way so far, and says whether it was. */
function chains_shorten(steps, from, edge) {
    const next = steps.get(edge.to);
    if (!next || next.length + 1 >= (steps.get(from)?.length ?? Infinity))
        return false;
    steps.set(from, { length: next.length + 1, edge, next });
    return true;
}
/** Passes the ways that the members of a cycle know on to each other. */
function spread(steps, members, habits) {
    const users = new Map();
    for (const from of members)
        for (const edge of from.edges())
            if (isFollowed(edge, habits))
                getOrAdd(users, edge.to, () => []).push([from, edge]);
    const waiting = new Set(members.filter((node) => steps.has(node)));
    for (const node of waiting) {
        waiting.delete(node);
        for (const [from, edge] of users.get(node) ?? [])
            if (chains_shorten(steps, from, edge))
                waiting.add(from);
    }
}

;// CONCATENATED MODULE: ./src/select/classes/test-graph.ts


/** Why, if any of the classes runs, all must. */
function reasonToRunTogether(setup, tests) {
    if (setup.laterActions)
        return 'an action after the tests, such as doLast, may judge them all';
    const entangled = entangling(tests);
    return entangled && `${entangled.name} makes, sets up, listens to or waits for other classes`;
}
/** What the test classes of one task reach, hashed. */
class TestGraph {
    reach;
    #hashes;
    #roots;
    constructor(ground, classes, around, setup, tests) {
        const { reach, hashes } = ground.graphOf(classes, around);
        const together = reasonToRunTogether(setup, tests) !== undefined;
        const all = () => reach.bundle('the tests that run together', () => [
            ...tests.map((each) => reach.test(each)),
            setup.laterActions ? reach.everything : undefined,
        ]);
        this.reach = reach;
        this.#hashes = hashes;
        this.#roots = new Map(tests.map((test) => {
            const node = together ? reach.bundle(test.name, () => [all()]) : reach.test(test);
            return [test.name, { node, ...hashes.of(node) }];
        }));
    }
    hashOf(test) {
        const root = this.#roots.get(test.name);
        if (!root)
            throw new Error(`${test.name} is not in the graph`);
        return root.hash;
    }
    chainOf(name, baseline) {
        const root = this.#roots.get(name);
        return root && chainSince(baseline, root.node, this.#hashes.layer(root.habits));
    }
}

;// CONCATENATED MODULE: ./src/select/classes/class-keys.ts















/** Each group once, though Test tasks share most of them. */
function factsOf(analyses) {
    const groups = new Set();
    for (const found of analyses)
        for (const group of 'classes' in found ? [...found.shared, ...found.facts()] : [])
            groups.add(group);
    return groups;
}
function isOwnEntry(path, test, keys) {
    return !isOutside(path) || keys.graph.writersOf(path, test).length > 0;
}
const knownObstacles = once(() => new Map());
/** What rules out selection by class before anything is compiled. */
function wholeFromModel(test, keys) {
    return getOrAdd(knownObstacles(keys), test, () => findObstacle(test, keys));
}
function findObstacle(test, keys) {
    if (test.test?.notClasses)
        return { whole: 'its tests come from suite files or definition folders' };
    const obstacle = obstacleToPreparing(keys.graph, test);
    if (obstacle !== undefined)
        return { whole: obstacle };
    // What feeds the class path needs no key, because the class path itself is read.
    const blocking = keys.of(test).ownUnknown ??
        keys.graph
            .sideInputs(test)
            .map((task) => keys.of(task).unknown)
            .find(Boolean);
    return blocking && { whole: `${blocking.task} cannot be judged: ${blocking.cause}` };
}
const class_keys_ownerOf = (path, test, keys) => keys.graph.writersOf(path, test)[0]?.projectDir ?? '';
function ownBundles(task, classpath, keys) {
    return classpath.flatMap((entry) => 'bundle' in entry ? { bundle: entry.bundle, owner: class_keys_ownerOf(entry.path, task, keys) } : []);
}
/** Lets `classKeys` share work between these Test tasks. */
function commonGround(classpaths, keys) {
    const own = [...classpaths].map(([task, classpath]) => [task, ownBundles(task, classpath, keys)]);
    return new CommonGround(new Map(own), keys);
}
/** @param ground It must have been made with this task and class path. */
function classKeys(task, setup, classpath, candidates, keys, ground = commonGround(new Map([[task, classpath]]), keys)) {
    const own = ownBundles(task, classpath, keys);
    const libraries = classpath.flatMap((entry) => 'entries' in entry ? { name: baseName(entry.path), entries: entry.entries } : []);
    const [unreadable] = own.flatMap(({ bundle }) => bundle.unreadable);
    if (unreadable !== undefined)
        return { whole: `its class path cannot be read (${unreadable})` };
    const resources = own.flatMap(({ bundle }) => [...bundle.resources]);
    const engine = foreignEngine(libraries, resources.map(([path]) => path));
    if (engine !== undefined)
        return { whole: `a test engine from ${engine} may run tests that are not classes` };
    const index = new ClassIndex(onClasspath(own, ground.pool));
    const tests = findTestClasses(candidates, index);
    const newGraph = () => {
        const around = surroundingsOf(task, setup, { index, resources, libraries }, keys);
        return new TestGraph(ground, index, around, setup, tests);
    };
    const rivals = rivalFacts(classpath, ground.pool, (path) => class_keys_ownerOf(path, task, keys));
    const shared = [
        ...keys.sharedByClassesNow(task),
        classpathFacts(task, setup, classpath, keys),
        new Facts(`rivals in ${task.id}`, rivals),
    ];
    const sharedKey = keyOf(task.id, shared);
    let graph = newGraph();
    const classes = [];
    for (const test of tests) {
        const key = keyOf(test.name, [], sharedKey, graph.hashOf(test));
        classes.push({ name: test.name, files: test.files, mayWait: mayWait(test), key });
    }
    const outlines = graph.reach.outlines();
    if (!ground.keeps(graph.reach))
        graph = undefined;
    return {
        classes,
        together: reasonToRunTogether(setup, tests),
        hasCandidates: candidates.length > 0,
        shared,
        facts: () => [...index.all.map((type) => factsOfClass(type, index.ownerOf(type))), outlines],
        chains: (baseline) => {
            const searched = lazy(() => graph ?? newGraph());
            const isKnown = baseline.has(`class path ${task.id}`);
            return { get: (name) => (isKnown ? searched().chainOf(name, baseline) : undefined) };
        },
        members: (className) => tests.filter((test) => test.name === className).flatMap((test) => membersOf(test, index)),
    };
}

;// CONCATENATED MODULE: ./src/pipeline/read-ahead.ts

/**
 * Parses the classes of a compiler that has finished, while Gradle goes on with the others. The reader that
 * follows reads every file again, and saves only the parsing of those whose content is the same.
 */
class ReadAhead {
    #reader = new BundleReader();
    #queue = Promise.resolve();
    #isOver = false;
    add(path) {
        this.#queue = this.#queue.then(async () => {
            if (!this.#isOver)
                await this.#reader.read(path);
        });
    }
    /** Drops what has not been started. */
    async finish() {
        this.#isOver = true;
        await this.#queue;
        return this.#reader.afresh();
    }
}

;// CONCATENATED MODULE: ./src/pipeline/checkout.ts









const MANY_CLASSES = 20_000;
/** A build at one revision, with its keys: the user's working tree, or the base. */
class Checkout {
    build;
    keys;
    #workspace;
    #ahead;
    constructor(build, model, workspace, options) {
        this.build = build;
        this.keys = new TaskKeys(model, workspace, options);
        this.#workspace = workspace;
    }
    /** Runs only the given tasks, and has the Test tasks log their class paths instead of running. */
    async prepare(caching, tests, tasks, forced, observer) {
        const skipped = this.keys.graph.tasks.filter((task) => hasActions(task) && !tasks.has(task));
        const orders = {
            ...NO_ORDERS,
            skipped: skipped.map(({ id }) => id),
            inspected: tests.map(({ id }) => id),
            forced,
        };
        const ahead = new ReadAhead();
        const reading = {
            ...observer,
            output: (line) => observer?.output(line),
            event: (event) => {
                observer?.event(event);
                if (event.event !== 'finish' || event.outcome === 'skipped')
                    return;
                for (const path of this.#classFoldersOf(event.task))
                    ahead.add(this.#workspace.absolute(path));
            },
        };
        try {
            return await caching.around(this.keys, orders, () => this.build.execute(orders, 'prepare', reading));
        }
        finally {
            this.#ahead = ahead.finish();
        }
    }
    /** A guess, which decides nothing but what is parsed early. */
    #classFoldersOf(id) {
        const compilers = this.keys.graph.resolve([id]).filter((task) => task.role === 'compiles');
        return compilers.flatMap((task) => task.outputs).filter((path) => path.includes('/classes/'));
    }
    async readClasses(tests, prepared, signal) {
        const reader = (await this.#ahead) ?? new BundleReader();
        this.#ahead = undefined;
        this.#workspace.forget();
        const logged = new Map(prepared.events.filter((event) => event.event === 'classpath').map((event) => [event.task, event]));
        const found = new Map(tests.map((task) => [task, { whole: 'Gradle did not tell its class path' }]));
        const classpaths = new Map();
        for (const task of tests) {
            signal.throwIfAborted();
            const seen = logged.get(task.id);
            const read = seen && (await this.#entriesOf(task, seen, reader));
            if (Array.isArray(read))
                classpaths.set(task, read);
            else if (read)
                found.set(task, read);
        }
        const ground = commonGround(classpaths, this.keys);
        // V8 would let the heap grow to four times what is in use before it collects again.
        if (ground.pool.names.length > MANY_CLASSES)
            (0,external_node_v8_namespaceObject.setFlagsFromString)('--heap-growing-percent=25');
        for (const [task, entries] of classpaths) {
            await (0,external_node_timers_promises_namespaceObject.setImmediate)();
            signal.throwIfAborted();
            const candidates = logged.get(task.id)?.candidates ?? [];
            if (task.test)
                found.set(task, classKeys(task, task.test, entries, candidates, this.keys, ground));
        }
        return found;
    }
    async #entriesOf(task, seen, reader) {
        const entries = [];
        for (const path of new Set([...seen.classpath, ...seen.testDirs])) {
            const absolute = this.#workspace.absolute(path);
            try {
                const isOwn = seen.testDirs.includes(path) || isOwnEntry(path, task, this.keys);
                entries.push(isOwn
                    ? { path, bundle: await reader.read(absolute) }
                    : { path, entries: await reader.list(absolute) });
            }
            catch (error) {
                return { whole: `its class path cannot be read (${path}: ${messageOf(error)})` };
            }
        }
        return entries;
    }
}

;// CONCATENATED MODULE: ./src/rerun/notes.ts
/** Says where a rerun runs more, or less, than its reader expects. */
function notesOnRerun({ selectors, only }, tasks) {
    const running = tasks.filter(({ action, kind }) => action === 'run' && kind === 'test');
    const whole = running.filter((task) => task.asks && task.whole !== undefined).map(({ id }) => id);
    const runsMore = running.some(({ asks, classes, whole }) => {
        if (!asks)
            return true;
        const named = new Set(asks.flatMap(({ className, tests, among }) => (tests?.length === among?.length ? className : [])));
        return (whole === undefined && classes?.some(({ name, run, leftOut }) => run && !leftOut && !named.has(name)));
    });
    return [
        ...(selectors.length === 0 && !tasks.some(({ asks }) => asks) ? ['No failed test is on record.'] : []),
        ...whole.map((id) => `${id} cannot be narrowed, so all of its tests run.`),
        ...(only ? ['Only what was asked for runs, so this is no verdict on the rest of the build.'] : []),
        ...(runsMore && !only
            ? ['Tests with no result for these inputs run as well, since the verdict covers the whole build.']
            : []),
    ];
}

;// CONCATENATED MODULE: ./src/rerun/wishes.ts
// What a rerun changes in an ordinary plan: the tests that it asks for run, and other recorded failures stand.




/** @param only Run nothing else, and count no other failure. */
function wishesOf({ asks, classes }, ledger, only) {
    const listed = new Map(classes.map((each) => [subjectOf(each.task.id, each.name), each]));
    const byClass = new Map([...asks].map(([task, own]) => [task, collections_groupBy(own, (ask) => ask.className)]));
    return {
        asksOf: (task) => asks.get(task),
        amend(task, planned) {
            const own = listed.get(subjectOf(task.id, planned.name));
            const asked = byClass.get(task)?.get(planned.name);
            const earlier = own && !only ? failuresWithKey(own, planned.key, ledger) : undefined;
            if (!asked || !own?.contents) {
                const kind = earlier?.tests.length === 0 ? 'passed-on-rerun' : 'still-failed';
                if (earlier)
                    return { ...planned, run: false, reason: { kind }, earlier: earlier.tests };
                return only && !planned.standing
                    ? { ...planned, run: false, reason: { kind: 'not-asked' } }
                    : planned;
            }
            const contents = own.contents();
            const tests = earlier?.tests.map((test) => ({
                ...test,
                method: methodOfFailure(test, contents.tests)?.method,
            }));
            // A part will do if nothing is open about the rest.
            const restIsKnown = planned.standing !== undefined ||
                (earlier?.complete === true &&
                    earlier.skipped <= contents.disabled &&
                    tests?.every(hasMethod) === true);
            const leftOut = (restIsKnown || only) && !hasNamesake(own, classes) ? siblingsOf(asked, contents) : [];
            return {
                ...planned,
                run: true,
                reason: planned.run && leftOut.length === 0 && !only ? planned.reason : { kind: 'asked' },
                earlier: tests,
                leftOut: leftOut.length > 0 ? leftOut : undefined,
            };
        },
    };
}
const hasMethod = (test) => test.method !== undefined;
/** The recorded failures, if they are those that made this very key red, and the build with it. */
function failuresWithKey({ failures }, key, ledger) {
    const outcome = ledger.rows('outcomes').get(key);
    const stands = failures?.key === key && outcome?.value.passed === false && outcome.at === failures.at;
    return stands && failures.fatal ? failures : undefined;
}
/** Gradle takes a pattern that starts with a capital for a simple name, in any package. */
function hasNamesake({ task, name }, classes) {
    return !name.includes('.') && classes.some((each) => each.task === task && each.name.endsWith(`.${name}`));
}
/** Gradle's patterns have no escape, so a sibling stays in if its name would catch a test that is wanted. */
function siblingsOf(asked, { tests }) {
    if (asked.some((ask) => !ask.tests))
        return [];
    const wanted = asked.flatMap((ask) => ask.tests ?? []);
    return tests.filter(({ className, method }) => !wanted.some((test) => test.className === className &&
        [method, `${method}[*`, `${method}(*`].some((pattern) => matchesWildcard(pattern, test.method))));
}

;// CONCATENATED MODULE: ./src/select/knowledge.ts


const CHANGES_SHOWN = 5;
/** A Test task's pass does not outlast a later failure of a class that was known good. */
function hasPassed(ledger, id, kind, key) {
    const outcome = ledger.rows('outcomes').get(key);
    const refuted = kind === 'test' ? ledger.rows('refuted').get(id) : undefined;
    return outcome?.value.passed === true && (refuted?.at ?? -1) < outcome.at;
}
/** Which keys are known good, and what has changed for those that are not. */
class Knowledge {
    ledger;
    #keys;
    #onBase = new Set();
    #baseline;
    #changes = new Map();
    constructor(ledger, keys) {
        this.ledger = ledger;
        this.#keys = keys;
        this.#baseline = new Map(ledger.baseline);
    }
    get baseline() {
        return this.#baseline;
    }
    /** Adds keys that occur on a green base, and explains changes from there on. */
    presume(keys, groups) {
        for (const key of keys)
            if (key !== undefined)
                this.#onBase.add(key);
        for (const group of groups)
            this.#baseline.set(group.name, group.toBaseline());
        this.#changes.clear();
    }
    /** Whether a green base shows that the task passed there, with the same inputs as now. */
    isPresumable(task) {
        return !task.conditional && !this.#keys.of(task).drifts;
    }
    ofTask(task) {
        const { key } = this.#keys.of(task);
        const standing = this.ofKey(task, key);
        if (key === undefined || task.kind !== 'test')
            return standing;
        // Many task keys can hold one class key. After a class has failed, only the classes can tell.
        if (standing === 'unaffected')
            return this.ledger.get('failed', task.id) ? undefined : standing;
        return hasPassed(this.ledger, task.id, task.kind, key) ? standing : undefined;
    }
    /** False if no class of a Test task can be known good, since what they all share is new. */
    mayKnowClassesOf(test) {
        if (this.#onBase.size > 0)
            return true;
        // A ledger without this table does not tell.
        if (this.ledger.rows('setUps').size === 0)
            return !this.ledger.isEmpty;
        return this.ledger.get('setUps', this.#setUpOf(test)) === true || this.ofTask(test) !== undefined;
    }
    noteSetUps(tests, now) {
        for (const key of tests.map((test) => this.#setUpOf(test))) {
            if (this.ledger.get('setUps', key))
                this.ledger.touch('setUps', key, now);
            else
                this.ledger.set('setUps', key, true, now);
        }
    }
    #setUpOf(test) {
        return keyOf(test.id, this.#keys.sharedByClasses(test));
    }
    ofKey(task, key) {
        if (key === undefined)
            return undefined;
        const outcome = this.ledger.get('outcomes', key);
        if (outcome)
            return outcome.passed ? 'passed-before' : undefined;
        return this.#onBase.has(key) && this.isPresumable(task) ? 'unaffected' : undefined;
    }
    /** Why a task that is not known good is not. */
    whyAffected(task) {
        const { key, unknown, groups } = this.#keys.of(task);
        if (unknown)
            return { kind: 'unknown', ...unknown };
        return this.failure(key) ?? this.changed(groups) ?? { kind: 'no-record' };
    }
    failure(key) {
        return this.ledger.get('outcomes', key)?.passed === false ? { kind: 'failed-before' } : undefined;
    }
    changed(groups) {
        const changes = this.#causes(groups);
        return changes.length === 0
            ? undefined
            : {
                kind: 'changed',
                changes: changes.slice(0, CHANGES_SHOWN),
                more: Math.max(0, changes.length - CHANGES_SHOWN),
            };
    }
    /** A changed task stands for whatever changed it. */
    #causes(groups) {
        const all = groups.flatMap((group) => getOrAdd(this.#changes, group, () => distinct(group.changesSince(this.#baseline).flatMap((change) => {
            const [task] = change.how === 'changed' && change.label.startsWith('task ')
                ? this.#keys.graph.resolve([change.label.slice(5)])
                : [];
            const deeper = task ? this.#causes(this.#keys.of(task).groups) : [];
            return deeper.length > 0 ? deeper : [change];
        }))));
        return distinct(all);
    }
}
function distinct(changes) {
    return [...new Map(changes.map((change) => [change.label, change])).values()];
}

;// CONCATENATED MODULE: ./src/select/notes.ts
function onlyIgnoredNote(paths) {
    const more = paths.length > 3 ? ' and more' : '';
    return paths.length === 0 ? [] : [`Only ignored files changed: ${paths.slice(0, 3).join(', ')}${more}.`];
}
/** What a reader of the plan should know, and no single task tells. */
function notesOn(tasks, keys, knowledge, alwaysRun) {
    const notes = [];
    const ignored = keys.ignoredFacts.changesSince(knowledge.baseline);
    const affected = keys.graph
        .resolve(tasks.filter((task) => !task.standing && task.kind !== 'effect').map(({ id }) => id))
        .some((task) => knowledge.changed(keys.of(task).groups));
    if (!affected)
        notes.push(...onlyIgnoredNote(ignored.map(({ label }) => label.replace(/^file /, ''))));
    const partly = new Set(tasks
        .filter((task) => task.action === 'skip' || task.classes?.some((each) => !each.run))
        .map(({ id }) => id));
    const running = keys.graph.resolve(tasks.filter((task) => task.action === 'run').map(({ id }) => id));
    for (const report of running.filter((task) => task.role === 'reports')) {
        if (keys.graph.testsBehind(report).some(({ id }) => partly.has(id))) {
            notes.push(`The figures of ${report.id} are partial: they cover only the tests that ran.`);
        }
    }
    if (!tasks.some((task) => task.reason.kind === 'blocked' || (task.whole !== undefined && !task.classes))) {
        for (const pattern of alwaysRun.unused())
            notes.push(`The always-run pattern ${pattern} matches no requested task and no test class.`);
    }
    return notes;
}

;// CONCATENATED MODULE: ./src/select/always-run.ts

/** Patterns of tasks and classes that run whatever is known: `:a:lint`, `lint`, `*IT`, `pkg.*`, `:a:test/Foo`. */
class AlwaysRun {
    #patterns;
    #used = new Set();
    constructor(patterns, tasks) {
        this.#patterns = patterns.map((typed) => {
            const slash = typed.indexOf('/');
            if (slash >= 0)
                return { typed, task: typed.slice(0, slash), className: typed.slice(slash + 1) };
            if (typed.includes(':') || tasks.some((task) => task.name === typed))
                return { typed, task: typed, className: undefined };
            return { typed, task: '*', className: typed };
        });
    }
    hasTask(task) {
        return this.#any((pattern) => pattern.className === undefined && namesTask(pattern.task, task.id));
    }
    mayHaveClassesOf(task) {
        return this.#patterns.some((pattern) => pattern.className !== undefined && namesTask(pattern.task, task.id));
    }
    hasClass(task, name) {
        return this.#any((pattern) => pattern.className !== undefined &&
            namesTask(pattern.task, task.id) &&
            namesClass(pattern.className, name));
    }
    /** The patterns that have matched nothing so far. */
    unused() {
        return this.#patterns.filter((pattern) => !this.#used.has(pattern)).map((pattern) => pattern.typed);
    }
    #any(matches) {
        const found = this.#patterns.filter(matches);
        for (const pattern of found)
            this.#used.add(pattern);
        return found.length > 0;
    }
}

;// CONCATENATED MODULE: ./src/select/choose-classes.ts




/**
 * Decides on each class of a Test task.
 *
 * @param forced A reason for all of them to run.
 * @param amend Has the last word on a class that nothing forces.
 */
function chooseClasses(task, keys, knowledge, alwaysRun, forced, amend = (planned) => planned) {
    const chains = lazy(() => keys.chains(knowledge.baseline));
    const sharedChange = lazy(() => knowledge.changed(keys.shared));
    const ofTask = knowledge.ofTask(task);
    const explain = (name, key) => {
        const chain = chains().get(name);
        return (knowledge.failure(key) ?? sharedChange() ?? (chain ? { kind: 'reaches', chain } : { kind: 'no-record' }));
    };
    const classes = keys.classes.map(({ name, key, files, mayWait }) => {
        const standing = knowledge.ofKey(task, key) ?? (knowledge.failure(key) ? undefined : ofTask);
        const common = {
            name,
            key,
            files,
            mayWait,
            standing,
            ms: knowledge.ledger.get('timings', subjectOf(task.id, name)),
        };
        const pinned = alwaysRun.hasClass(task, name);
        if (forced ?? pinned) {
            const reason = standing || forced?.kind === 'select-all' ? forced : explain(name, key);
            return { ...common, run: true, reason: reason ?? { kind: 'always-run' } };
        }
        return amend({ ...common, run: !standing, reason: standing ? { kind: standing } : explain(name, key) });
    });
    const runAll = (cause) => classes.map((each) => ({
        ...each,
        run: true,
        reason: each.run ? each.reason : { kind: 'whole', cause },
        leftOut: undefined,
    }));
    if (keys.together !== undefined && classes.some((each) => each.run))
        return runAll(keys.together);
    // Gradle fails a task whose filter matches nothing. Only a class that is left out can excuse that.
    const excused = classes.some((each) => each.leftOut ??
        (!each.run &&
            (each.earlier ?? (each.reason.kind === 'not-asked' || choose_classes_holdsTests(task, each, knowledge)))));
    return excused || ofTask ? classes : runAll('no class that could be skipped is known to hold a test');
}
function choose_classes_holdsTests(task, planned, knowledge) {
    const outcome = knowledge.ledger.get('outcomes', planned.key);
    if (outcome)
        return outcome.count > 0;
    const names = [planned.name, simpleName(planned.name)];
    const matches = (pattern) => names.some((name) => matchesWildcard(pattern, name) || pattern.startsWith(`${name}.`));
    return (task.test?.namePatterns ?? []).every((patterns) => patterns.length === 0 || patterns.some(matches));
}

;// CONCATENATED MODULE: ./src/select/plan-rows.ts

function rowOf(task, decision, keys, knowledge) {
    const { runs, blocker, judge, analysis, classes, asks } = decision;
    const { graph } = keys;
    const { key } = keys.of(task);
    const standing = knowledge.ofTask(task);
    const reason = blocker === undefined ? decision.reason : undefined;
    const notNarrowed = analysis && ('whole' in analysis ? analysis.whole : analysis.together);
    return {
        id: task.id,
        kind: task.kind,
        key,
        action: runs ? 'run' : reason ? 'prepare' : 'skip',
        reason: reason ?? skipReason(task, decision, standing),
        standing,
        ms: knowledge.ledger.get('timings', task.id),
        dependsOn: nearestBefore(graph, task).map((other) => other.id),
        finalizers: graph.resolve(task.finalizedBy).flatMap((other) => (other.kind === 'effect' ? other.id : [])),
        repeatable: task.role !== 'cleans' && task.role !== 'ships',
        classes: blocker === undefined ? classes : undefined,
        classCount: task.kind === 'test' && standing ? knowledge.ledger.get('outcomes', key)?.count : undefined,
        whole: judge === undefined || (analysis && 'whole' in analysis) ? notNarrowed : `${judge} judges its results`,
        asks,
    };
}
function skipReason(task, { blocker, classes, only }, standing) {
    if (blocker !== undefined)
        return { kind: 'blocked', by: blocker };
    if (task.kind === 'disabled')
        return { kind: 'disabled' };
    if (only && !standing)
        return { kind: 'not-asked' };
    if (classes?.length === 0)
        return { kind: 'no-tests' };
    if (classes?.some((each) => each.earlier?.length))
        return { kind: 'still-failed' };
    if (classes)
        return { kind: classes.some((each) => each.standing === 'unaffected') ? 'unaffected' : 'passed-before' };
    return { kind: task.kind === 'effect' ? 'not-needed' : (standing ?? 'not-needed') };
}

;// CONCATENATED MODULE: ./src/select/selection.ts







/** Decides what runs, in two steps: which class paths to build and read, then everything else. */
class Selection {
    alwaysRun;
    #keys;
    #graph;
    #knowledge;
    #policy;
    #goals;
    constructor(keys, knowledge, policy) {
        this.#keys = keys;
        this.#graph = keys.graph;
        this.#knowledge = knowledge;
        this.#policy = policy;
        this.#goals = goalsOf(keys.graph);
        this.alwaysRun = new AlwaysRun(policy.alwaysRun, keys.graph.tasks);
    }
    toInspect() {
        const running = withNeeds(this.#graph, this.#wantedBesideTests(), () => true);
        const inQuestion = (task) => (!this.#policy.only && !this.#knowledge.ofTask(task)) ||
            running.has(task) ||
            this.#forced(task) !== undefined ||
            this.alwaysRun.mayHaveClassesOf(task) ||
            this.#policy.inspects(task);
        return this.#graph.tasks.filter((task) => task.kind === 'test' && inQuestion(task) && !wholeFromModel(task, this.#keys));
    }
    toPrepare(tests) {
        return toPrepare(this.#graph, tests, this.#goals.all);
    }
    analysisOf(task, prepared) {
        return task.kind === 'test'
            ? (prepared.classes.get(task) ?? wholeFromModel(task, this.#keys))
            : undefined;
    }
    decide(prepared, wishes) {
        const { tasks } = this.#graph;
        const analyses = new Map(tasks.map((task) => [task, this.analysisOf(task, prepared)]));
        const choose = (task, forced) => {
            const keys = analyses.get(task);
            if (!keys || 'whole' in keys)
                return undefined;
            const amend = wishes && ((planned) => wishes.amend(task, planned));
            return chooseClasses(task, keys, this.#knowledge, this.alwaysRun, forced, amend);
        };
        const chosen = new Map(tasks.map((task) => [task, choose(task, this.#forced(task))]));
        const wanted = this.#wantedBesideTests();
        for (const task of tasks) {
            const own = task.kind === 'test' ? this.#testReason(task, analyses.get(task), chosen.get(task)) : undefined;
            const reason = own ?? (wishes?.asksOf(task) && { kind: 'asked' });
            if (reason)
                wanted.set(task, reason);
        }
        const firstReasons = new Map([...prepared.ran].map(([task, reason]) => [task, wanted.get(task) ?? reason]));
        for (const task of prepared.ran.keys())
            if (task.kind !== 'opaque' && !wishes?.asksOf(task))
                wanted.delete(task);
        const blocked = this.#after(prepared.failed);
        const withAllNeeds = () => withNeeds(this.#graph, wanted, (task) => !blocked.has(task) &&
            !prepared.failed.includes(task.id) &&
            !(task.role === 'cleans' && prepared.ran.has(task)));
        let running = withAllNeeds();
        const judges = new Map([...running.keys()].flatMap((judge) => this.#graph.judgedBy(judge).map((test) => [test, judge.id])));
        for (const [test, by] of judges)
            chosen.set(test, choose(test, this.#forced(test) ?? { kind: 'judged', by }));
        // Gradle does not learn of a failure that is not run again, and would go on to what follows it.
        const staysRed = tasks.filter((task) => chosen.get(task)?.some(keepsAFailure)).map(({ id }) => id);
        if (staysRed.length > 0) {
            for (const [task, cause] of this.#after(staysRed))
                blocked.set(task, cause);
            running = withAllNeeds();
        }
        return tasks
            .filter((task) => task.kind !== 'lifecycle')
            .map((task) => {
            const decision = {
                runs: running.has(task),
                reason: firstReasons.get(task) ?? running.get(task),
                blocker: blocked.get(task),
                judge: judges.get(task),
                analysis: analyses.get(task),
                classes: chosen.get(task),
                asks: wishes?.asksOf(task),
                only: this.#policy.only === true,
            };
            return rowOf(task, decision, this.#keys, this.#knowledge);
        });
    }
    /** Why a Test task runs even if no other task needs it. */
    #testReason(task, keys, classes) {
        const forced = this.#forced(task);
        if (forced)
            return forced;
        // With class files but no test among them, Gradle has the last word.
        const asWhole = !keys || 'whole' in keys || (keys.hasCandidates && keys.classes.length === 0);
        if (!asWhole)
            return classes?.some((each) => each.run) ? { kind: 'has-affected-classes' } : undefined;
        if (this.#policy.only)
            return undefined;
        if (!this.#knowledge.ofTask(task))
            return this.#knowledge.whyAffected(task);
        return this.alwaysRun.mayHaveClassesOf(task) ? { kind: 'always-run' } : undefined;
    }
    #forced(task) {
        if (this.alwaysRun.hasTask(task))
            return { kind: 'always-run' };
        return this.#policy.all ? { kind: 'select-all' } : undefined;
    }
    #wantedBesideTests() {
        if (this.#policy.only)
            return new Map();
        const tasks = this.#graph.tasks.filter((task) => hasActions(task) && task.kind !== 'test');
        return new Map(tasks.flatMap((task) => [this.#forced(task) ?? this.#ownReason(task)].flatMap((reason) => reason ? [[task, reason]] : [])));
    }
    /** Why a task runs even if no other needs it. */
    #ownReason(task) {
        const affected = this.#knowledge.ofTask(task) ? undefined : this.#knowledge.whyAffected(task);
        const takesTests = this.#graph.testsBehind(task).length > 0;
        if (task.kind === 'effect') {
            if (this.#goals.all.has(task) || (task.role === 'verifies' && !takesTests))
                return { kind: 'no-outputs' };
            // A change to set-up shows in the keys of the tasks that need it. Nothing depends on a finalizer.
            const hasInputs = task.inputs.paths.length + task.inputs.trees.length > 0;
            return takesTests || (hasInputs && this.#graph.finalizedBy(task).length > 0) ? affected : undefined;
        }
        if (this.#goals.making.has(task))
            return affected ?? { kind: 'requested' };
        // A report follows its tests, unless it failed itself.
        return task.role === 'reports' && takesTests
            ? this.#knowledge.failure(this.#keys.of(task).key)
            : affected;
    }
    /** All that depends on the failed tasks, each with the one that it waits for. */
    #after(failed) {
        const causes = new Map(this.#graph.resolve(failed).map((task) => [task, task.id]));
        for (const task of causes.size === 0 ? [] : this.#graph.tasks) {
            const cause = this.#graph
                .resolve(task.dependsOn)
                .map((other) => causes.get(other))
                .find(Boolean);
            if (cause !== undefined && !causes.has(task))
                causes.set(task, cause);
        }
        return new Map([...causes].filter(([task, cause]) => cause !== task.id));
    }
}
function keepsAFailure({ run, earlier = [], leftOut = [] }) {
    return earlier.some((test) => !run || leftOut.some(({ className, method }) => className === test.className && method === test.method));
}

;// CONCATENATED MODULE: ./src/select/orders.ts
// What each invocation of Gradle leaves out.

function ordersFor(plan, runs, leftOut, forced) {
    const narrowed = plan.tasks
        .filter(runs)
        .map((task) => [task.id, leftOut(task)])
        .filter(([, files]) => files.length > 0);
    const filtered = plan.tasks
        .filter(runs)
        .map(({ id, classes = [] }) => [id, classes.flatMap((each) => each.leftOut ?? [])])
        .filter(([, tests]) => tests.length > 0);
    return {
        // A disabled task is Gradle's to skip: another task may still enable it.
        skipped: plan.tasks.filter((task) => !runs(task) && task.kind !== 'disabled').map(({ id }) => id),
        inspected: [],
        excluded: Object.fromEntries(narrowed),
        excludedTests: Object.fromEntries(filtered),
        mayBeEmpty: [...narrowed, ...filtered].map(([id]) => id),
        forced,
    };
}
const skippedFiles = (task) => task.classes?.flatMap((each) => (each.run ? [] : each.files)) ?? [];
function firstOrders(plan, forced) {
    return ordersFor(plan, (task) => task.action === 'run', skippedFiles, forced);
}
/**
 * Runs the failed classes again, and what their failure held up. Undefined if there are none. A task
 * whose JVM died, or that stopped early, is not tried again: its other classes have no result.
 */
function retryOrders(plan, report) {
    const results = new Map(report.tasks.map((task) => [task.id, task]));
    const planned = new Map(plan.tasks.filter((task) => task.action === 'run').map((task) => [task.id, task]));
    const has = (task, outcome) => task?.classes.some((each) => each.outcome === outcome) === true;
    const again = new Set([...planned.keys()].filter((id) => has(results.get(id), 'failed') && results.get(id)?.ranThrough));
    if (again.size === 0)
        return undefined;
    const wanted = new Set(again);
    const stands = (id) => wanted.has(id) || !['failed', 'missing', 'blocked'].includes(results.get(id)?.outcome ?? '');
    for (const task of planned.values())
        if (results.get(task.id)?.outcome === 'blocked' && task.dependsOn.every(stands))
            wanted.add(task.id);
    const setUp = withSetUp(planned, wanted);
    const leftOut = (task) => {
        if (!again.has(task.id))
            return skippedFiles(task);
        const failed = new Set(results.get(task.id)?.classes.flatMap(({ name, outcome }) => (outcome === 'failed' ? name : [])));
        const narrowable = task.whole === undefined &&
            [...failed].every((name) => task.classes?.some((each) => each.name === name));
        return narrowable
            ? (task.classes?.flatMap((each) => (failed.has(each.name) ? [] : each.files)) ?? [])
            : skippedFiles(task);
    };
    return ordersFor(plan, (task) => setUp.has(task.id), leftOut, []);
}
/** Runs the tests that a rerun asks for once more. Undefined if none of their tasks ran to its end. */
function repeatOrders(plan, report) {
    const planned = new Map(plan.tasks.filter((task) => task.action === 'run').map((task) => [task.id, task]));
    const askedIn = ({ asks = [], classes = [], whole }) => {
        const asked = new Set(asks.map(({ className }) => className));
        return new Set(classes.filter(({ name, run }) => run && (whole !== undefined || asked.has(name))));
    };
    // A shard may hold a task, and none of the classes that are asked for.
    const holdsAsked = (task) => task?.asks && (!task.classes || askedIn(task).size > 0);
    const again = report.tasks.filter(({ id, ranThrough }) => ranThrough && holdsAsked(planned.get(id)));
    if (again.length === 0)
        return undefined;
    const setUp = withSetUp(planned, new Set(again.map(({ id }) => id)));
    const leftOut = (task) => {
        const asked = askedIn(task);
        return task.classes?.flatMap((each) => (asked.has(each) ? [] : each.files)) ?? [];
    };
    return ordersFor(plan, (task) => setUp.has(task.id), leftOut, []);
}
/** What has made its outputs is done. Set-up without outputs, such as a database, has been taken down. */
function withSetUp(planned, wanted) {
    const isSetUp = (id) => planned.get(id)?.kind === 'effect' && planned.get(id)?.repeatable === true;
    const before = collections_closure(wanted, (id) => planned.get(id)?.dependsOn.filter((other) => planned.get(other)?.kind !== 'test') ?? []);
    return collections_closure([...before].filter((id) => wanted.has(id) || isSetUp(id)), (id) => planned.get(id)?.finalizers ?? []);
}

;// CONCATENATED MODULE: ./src/render/words.ts

function words_count(amount, noun) {
    return `${amount.toLocaleString('en-US')} ${noun}${amount === 1 ? '' : noun.endsWith('s') ? 'es' : 's'}`;
}
function duration(ms) {
    if (ms < 9_950)
        return `${(ms / 1000).toFixed(1)} s`;
    const seconds = Math.round(ms / 1000);
    return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}
function size(bytes) {
    if (bytes < 999_500)
        return `${Math.ceil(bytes / 1000)} kB`;
    return bytes < 999_950_000 ? `${(bytes / 1e6).toFixed(1)} MB` : `${(bytes / 1e9).toFixed(1)} GB`;
}
/** Completes "It runs:" or "It is skipped:". The text may hold names from the user's build. */
function because(reason) {
    switch (reason.kind) {
        case 'passed-before':
            return 'passed before with the same inputs';
        case 'unaffected':
            return 'unaffected since the base';
        case 'not-needed':
            return 'nothing that runs needs it';
        case 'no-tests':
            return 'no tests';
        case 'disabled':
            return 'disabled by the build';
        case 'still-failed':
            return 'failed before with the same inputs, and was not asked for';
        case 'passed-on-rerun':
            return 'its failed tests passed in an earlier rerun';
        case 'not-asked':
            return 'not asked for';
        case 'asked':
            return 'asked for';
        case 'blocked':
            return `blocked by ${reason.by}`;
        case 'changed': {
            const named = reason.changes.map(({ label, how }) => `${label.replace(/^(file|setting) /, '')} ${how === 'changed' ? how : `was ${how}`}`);
            return named.join(', ') + (reason.more > 0 ? `, and ${reason.more} more` : '');
        }
        case 'reaches':
            return `${reason.chain[0]?.title ?? 'code that it reaches'} changed`;
        case 'has-affected-classes':
            return 'some of its classes must run';
        case 'failed-before':
            return 'failed before with the same inputs';
        case 'no-record':
            return 'no pass on record';
        case 'select-all':
            return 'everything is selected';
        case 'always-run':
            return 'listed in always-run';
        case 'requested':
            return 'requested, and later steps may want its files';
        case 'no-outputs':
            return 'declares no outputs, so it cannot be judged';
        case 'unknown':
            return `${reason.task} cannot be judged: ${reason.cause}`;
        case 'whole':
            return `its task runs whole: ${reason.cause}`;
        case 'needed':
            return `needed by ${reason.by}`;
        case 'finalizes':
            return `finalizes ${reason.by}`;
        case 'judged':
            return `${reason.by} judges a whole run`;
        case 'reports':
            return `reports on ${reason.by}`;
    }
}
/** One line per step, from the change to the test. */
function chainLines(chain) {
    return chain.map(({ title, rule }, index) => {
        if (index === 0)
            return `${title} changed`;
        const says = RULES.find(({ name }) => name === rule)?.says;
        return `→ ${title}${rule === undefined ? '' : `  [${rule}${says === undefined ? '' : `: ${says}`}]`}`;
    });
}

;// CONCATENATED MODULE: ./src/pipeline/live.ts


const SILENCE_MS = 15_000;
/** Shows a Gradle invocation as it goes: its output, each Test task's tally, and what a silence is waiting for. */
async function watching(progress, work) {
    const running = new Map();
    const heartbeat = setInterval(() => {
        const names = [...running].map(([id, { since, classes }]) => {
            const done = classes > 0 ? `, ${words_count(classes, 'class')} done` : '';
            return `${id} (${duration(Date.now() - since)}${done})`;
        });
        if (names.length > 0)
            progress.note(`Still running: ${names.join(', ')}`);
    }, SILENCE_MS);
    try {
        return await work({
            output(line) {
                heartbeat.refresh();
                if (isTaskHeading(line))
                    progress.task(line);
                else
                    progress.output(line);
            },
            event(event) {
                const state = running.get(event.task);
                if (event.event === 'start')
                    running.set(event.task, { since: Date.now(), classes: 0 });
                if (event.event === 'class' && state)
                    state.classes++;
                if (event.event !== 'finish')
                    return;
                running.delete(event.task);
                if (state?.classes)
                    progress.note(`${event.task} ran ${words_count(state.classes, 'class')} in ${duration(event.ms)}`);
            },
        });
    }
    finally {
        clearInterval(heartbeat);
    }
}

;// CONCATENATED MODULE: ./src/pipeline/at-once.ts


/** @param knowledge Undefined if it is not to count. */
function canRunAtOnce({ graph }, tests, knowledge) {
    const [first] = tests;
    if (!first)
        return false;
    // The class paths are read late, and must still be what the tests saw.
    const reworks = (task) => graph.isBefore(first, task) && (task.role === 'cleans' || task.kind === 'opaque');
    return !graph.tasks.some(reworks) && !tests.some((task) => knowledge?.mayKnowClassesOf(task));
}
async function runAtOnce(session, head, selection, tests, forced) {
    const { progress, signal } = session.host;
    const unread = new Map(tests.map((task) => [task, { whole: 'its class path was not read' }]));
    const draft = selection.decide({ ran: new Map(), failed: [], classes: unread });
    const inspected = tests.map(({ id }) => id);
    const orders = { ...firstOrders({ tasks: draft, base: undefined, notes: [] }, forced), inspected };
    const events = [];
    let reading;
    const read = () => (reading ??= head.readClasses(tests, { stage: 'final', events, failure: undefined }, signal));
    const alsoReading = (observer) => ({
        ...observer,
        event(event) {
            observer.event(event);
            // A failure is met again below, once Gradle has ended.
            if (event.event === 'classpath' && events.push(event) === tests.length)
                read().catch(() => undefined);
        },
    });
    progress.stage('Running');
    const first = await watching(progress, (observer) => session.caching.around(head.keys, orders, () => head.build.execute(orders, 'final', alsoReading(observer))));
    const classes = await read();
    const decided = new Map(selection.decide({ ran: new Map(), failed: [], classes }).map((task) => [task.id, task]));
    const tasks = draft.map((task) => {
        const { classes, whole } = decided.get(task.id) ?? task;
        if (task.action !== 'run')
            return task;
        const reason = { kind: 'whole', cause: 'no class was expected to be known good' };
        const ran = classes?.map((each) => (each.run ? each : { ...each, run: true, reason }));
        const isTold = events.some((event) => event.task === task.id) || !inspected.includes(task.id);
        return { ...task, classes: ran, whole: isTold ? whole : undefined };
    });
    return { tasks, classes, first };
}

;// CONCATENATED MODULE: ./src/git/checkout.ts






/** The settings that decide which files git sees, and what it makes of their content. */
const CONTENT_SETTING = /^(filter\.|core\.(autocrlf|eol|filemode|symlinks|longpaths|attributesfile|excludesfile)$)/;
/**
 * Lays a commit out in an empty folder, as a repository of its own that borrows the objects of `root`.
 * Unlike `git worktree add`, this registers nothing in `root`, so deleting the folder is all the cleaning up.
 */
async function checkOut(root, commit, into) {
    const found = await resolveCommit(root, commit);
    if ('problem' in found)
        throw new Error(found.problem);
    await layOut(root, found.commit, (0,external_node_path_namespaceObject.resolve)(into));
}
async function layOut(root, commit, into) {
    await createRepository(root, commit, into);
    await copySettings(root, into);
    await writeFiles(root, commit, into);
    for (const { path, mode, id } of await listIndex(into)) {
        if (mode !== SUBMODULE)
            continue;
        const submodule = (0,external_node_path_namespaceObject.join)(root, path);
        if (!(await isRoot(submodule)))
            continue;
        const found = await resolveCommit(submodule, id);
        if ('problem' in found)
            throw new Error(`Submodule ${path}: ${found.problem}`);
        await layOut(submodule, id, (0,external_node_path_namespaceObject.join)(into, path));
    }
}
async function createRepository(root, commit, into) {
    const [format, refs, commonDir] = await Promise.all([
        gitLine(root, ['rev-parse', '--show-object-format']),
        git(root, [
            'for-each-ref',
            '--format=%(objectname) %(refname)',
            'refs/heads',
            'refs/remotes',
            'refs/tags',
        ]),
        gitLine(root, ['rev-parse', '--git-common-dir']),
    ]);
    const source = (0,external_node_path_namespaceObject.resolve)(root, commonDir);
    const target = (0,external_node_path_namespaceObject.join)(into, '.git');
    await (0,promises_namespaceObject.mkdir)(into, { recursive: true });
    await git(into, ['init', '--quiet', '--template=', `--object-format=${format}`], {
        // HEAD and the refs are written as plain files below.
        env: { GIT_DEFAULT_REF_FORMAT: 'files' },
    });
    await (0,promises_namespaceObject.writeFile)((0,external_node_path_namespaceObject.join)(target, 'objects/info/alternates'), `${(0,external_node_path_namespaceObject.join)(source, 'objects')}\n`);
    await (0,promises_namespaceObject.writeFile)((0,external_node_path_namespaceObject.join)(target, 'packed-refs'), refs);
    await (0,promises_namespaceObject.writeFile)((0,external_node_path_namespaceObject.join)(target, 'HEAD'), `${commit}\n`);
    for (const file of ['shallow', 'info/attributes', 'info/exclude']) {
        await (0,promises_namespaceObject.mkdir)((0,external_node_path_namespaceObject.dirname)((0,external_node_path_namespaceObject.join)(target, file)), { recursive: true });
        await unlessAbsent((0,promises_namespaceObject.copyFile)((0,external_node_path_namespaceObject.join)(source, file), (0,external_node_path_namespaceObject.join)(target, file)));
    }
}
/** Otherwise a file that git looks at again there, as it does with any fresh one, could get another id. */
async function copySettings(root, into) {
    const [wanted, present] = await Promise.all([contentSettings(root), contentSettings(into)]);
    for (const [name, value] of wanted) {
        if (present.get(name) !== value)
            await git(into, ['config', '--local', '--', name, value]);
    }
}
async function contentSettings(root) {
    const settings = new Map();
    for (const record of recordsOf(await git(root, ['config', '--list', '-z']))) {
        const [name = '', ...lines] = record.split('\n');
        if (CONTENT_SETTING.test(name))
            settings.set(name, lines.length === 0 ? 'true' : lines.join('\n'));
    }
    return settings;
}
/** The user's repository does the writing: only it has the keys of its filters and can fetch missing blobs. */
async function writeFiles(root, commit, into) {
    await git(into, ['read-tree', '--reset', '-u', '--no-recurse-submodules', commit], {
        env: {
            GIT_DIR: await gitLine(root, ['rev-parse', '--absolute-git-dir']),
            GIT_WORK_TREE: into,
            GIT_INDEX_FILE: (0,external_node_path_namespaceObject.join)(into, '.git/index'),
        },
        config: {
            'core.sparseCheckout': 'false',
            'index.sparse': 'false',
            // The shared half of a split index would land in the user's repository.
            'core.splitIndex': 'false',
            'core.ignoreStat': 'false',
            'core.fsmonitor': '',
            'core.hooksPath': (0,external_node_path_namespaceObject.join)(into, '.git/hooks'),
            'gc.auto': '0',
            'maintenance.auto': 'false',
        },
    });
}

;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: ./src/store/owner.ts
// Names the process that a file or folder belongs to, so that what a killed one left can be removed.





/** No run takes this long, so the owner of something older is gone, whoever has its number now. */
const LONGEST_RUN_MS = 7 * 24 * 60 * 60 * 1000;
/** A process id means something only on one machine, and in one container of it. */
const HERE = (0,external_node_crypto_namespaceObject.createHash)('sha256').update(`${(0,external_node_os_namespaceObject.hostname)()} ${pidNamespace()}`).digest('hex').slice(0, 8);
const OWNER = `${process.pid}-${HERE}`;
function pidNamespace() {
    try {
        return (0,external_node_fs_namespaceObject.readlinkSync)('/proc/self/ns/pid');
    }
    catch {
        return '';
    }
}
/** @param owner As `OWNER` was in the process that made the path, and perhaps more after it. */
async function isAbandoned(path, owner) {
    const [pid, place = HERE] = owner.split('-');
    if (place === HERE && !isAlive(Number(pid)))
        return true;
    const stats = await (0,promises_namespaceObject.lstat)(path).catch(() => undefined);
    return stats === undefined || Date.now() - stats.mtimeMs > LONGEST_RUN_MS;
}
function isAlive(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return codeOf(error) === 'EPERM';
    }
}
/** What cannot be removed now, as a file that Windows holds open, is left to a later run. */
function discard(path) {
    return (0,promises_namespaceObject.rm)(path, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
}

;// CONCATENATED MODULE: ./src/pipeline/disk-workspace.ts









const MAX_TEXT_BYTES = 8 << 20;
/** Gradle files each download in a folder named by its SHA-1, so it need not be read. */
const DOWNLOADED = /\/modules-2\/files-2\.1\/[^/]+\/[^/]+\/[^/]+\/([0-9a-f]{30,40})\/[^/]+$/;
/** The last two come of opening a folder on Windows, and a socket. */
const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ELOOP', 'EISDIR', 'ENXIO']);
function ifPresent(look) {
    try {
        return look();
    }
    catch (error) {
        if (ABSENT.has(codeOf(error) ?? ''))
            return undefined;
        throw error;
    }
}
class DiskWorkspace {
    root;
    snapshot;
    #files = new Map();
    constructor(root, snapshot) {
        this.root = root.replaceAll(external_node_path_namespaceObject.sep, '/');
        this.snapshot = snapshot;
    }
    absolute(path) {
        return (0,external_node_path_namespaceObject.resolve)(this.root, path);
    }
    digestOf(path, without = new Set()) {
        return DOWNLOADED.exec(path)?.[1] ?? this.#files.get(path) ?? this.#digest(path, without, []);
    }
    /** After a build, which may have rewritten files of the repository. */
    forget() {
        for (const path of this.#files.keys())
            if (!isOutside(path))
                this.#files.delete(path);
    }
    textOf(path) {
        const read = ifPresent(() => peekAtFile(this.absolute(path), MAX_TEXT_BYTES));
        if (typeof read !== 'object')
            return undefined;
        // Only a mark tells UTF-16 from binary data, whose names are in single bytes.
        return /^(fffe|feff)/.test(read.toString('hex', 0, 2)) ? decodeFile(read) : read.toString();
    }
    /** @param above The real paths of the folders being walked, because a link may lead back to one. */
    #digest(path, without, above) {
        const absolute = this.absolute(path);
        const stat = ifPresent(() => (0,external_node_fs_namespaceObject.statSync)(absolute, { throwIfNoEntry: false }));
        if (stat?.isFile())
            return getOrAdd(this.#files, path, () => hashFile(absolute));
        if (!stat?.isDirectory())
            return '';
        const real = (0,external_node_fs_namespaceObject.realpathSync)(absolute);
        if (above.includes(real))
            return '';
        const parts = (0,external_node_fs_namespaceObject.readdirSync)(absolute)
            .filter((name) => !without.has(joinPath(path, name)) && name !== '.git' && name !== '.gradle')
            .sort()
            .map((name) => [name, this.#digest(joinPath(path, name), without, [...above, real])])
            .filter(([, digest]) => digest !== '');
        return parts.length === 0 ? '' : digestOf(parts.flat());
    }
}
const chunk = Buffer.alloc(1 << 20);
function hashFile(path) {
    const hash = (0,external_node_crypto_namespaceObject.createHash)('sha256');
    const file = (0,external_node_fs_namespaceObject.openSync)(path, 'r');
    try {
        for (let size = (0,external_node_fs_namespaceObject.readSync)(file, chunk); size > 0; size = (0,external_node_fs_namespaceObject.readSync)(file, chunk))
            hash.update(chunk.subarray(0, size));
    }
    finally {
        (0,external_node_fs_namespaceObject.closeSync)(file);
    }
    return hash.digest('base64url');
}

;// CONCATENATED MODULE: ./src/pipeline/base.ts












/** A revision that is presumed green, built in a temporary copy as far as its keys require. */
class Base {
    /** What the report should say about it. */
    notes = [];
    commit;
    #session;
    #head;
    #knowledge;
    #folder;
    #checkout;
    constructor(session, head, knowledge) {
        this.#session = session;
        this.#folder = (0,external_node_path_namespaceObject.join)(session.scratch, 'base');
        this.#head = head;
        this.#knowledge = knowledge;
    }
    /** Adds the base's task keys to what is known, unless the ledger covers the base. */
    async presumeTasks(revision) {
        const { root, ledger, host } = this.#session;
        const resolved = await resolveCommit(root, revision);
        if ('problem' in resolved) {
            this.notes.push(`The change is unknown, so all that is not in the ledger runs. ${resolved.problem}`);
            return;
        }
        const commit = (this.commit = resolved.commit);
        const open = (task) => (task.kind === 'test' || task.kind === 'output') && !this.#knowledge.ofTask(task);
        if (ledger.get('trees', this.#session.coverageOf(await treeOf(root, commit))) ||
            !this.#head.graph.tasks.some(open))
            return;
        host.progress.stage(`Reading the base, ${commit.slice(0, 7)}`);
        try {
            this.#checkout = await this.#open(commit);
        }
        catch (error) {
            host.signal.throwIfAborted();
            // Half a copy may have filled the disk.
            await discard(this.#folder);
            this.notes.push(`Nothing is presumed from the base: ${messageOf(error).split('\n', 1)[0] ?? ''}`);
            return;
        }
        const { keys } = this.#checkout;
        const presumable = keys.graph.tasks.filter((task) => !task.conditional && !keys.of(task).drifts);
        this.#knowledge.presume(presumable.map((task) => keys.of(task).key), keys.groups());
        const excepted = this.#head.graph.tasks.filter((task) => task.kind === 'test' && open(task) && !this.#knowledge.isPresumable(task));
        if (excepted.length > 0) {
            const names = excepted
                .map((task) => task.id)
                .slice(0, 5)
                .join(', ');
            this.notes.push(`The base says nothing about tasks with an onlyIf, or with snapshot, dynamic or outside dependencies: ${names}.`);
        }
    }
    /** Adds its class keys too, for the Test tasks where that can skip something. */
    async presumeClasses(atHead) {
        if (!this.#checkout)
            return;
        const { keys } = this.#checkout;
        const { progress, signal } = this.#session.host;
        const tests = [...atHead].flatMap(([task, found]) => {
            const [twin] = keys.graph.resolve([task.id]);
            if (twin?.kind !== 'test' ||
                'whole' in found ||
                !this.#knowledge.isPresumable(task) ||
                this.#knowledge.ofTask(task))
                return [];
            const shareAll = keyOf('', keys.sharedByClasses(twin)) === keyOf('', this.#head.sharedByClasses(task));
            return shareAll && found.classes.some(({ key }) => !this.#knowledge.ledger.get('outcomes', key))
                ? twin
                : [];
        });
        if (tests.length === 0)
            return;
        progress.stage('Compiling the base');
        const prepared = await this.#checkout.prepare(this.#session.caching, tests, toPrepare(keys.graph, tests, new Set()), []);
        if (prepared.failure) {
            this.notes.push('The base does not compile here, so the affected Test tasks run whole.');
            return;
        }
        const analyses = [...(await this.#checkout.readClasses(tests, prepared, signal)).values()];
        const classes = analyses.flatMap((found) => ('classes' in found ? found.classes : []));
        this.#knowledge.presume(classes.map(({ key }) => key), factsOf(analyses));
    }
    async #open(commit) {
        const { root, request } = this.#session;
        // A root project takes its default name from its folder.
        const copy = (0,external_node_path_namespaceObject.join)(this.#folder, (0,external_node_path_namespaceObject.basename)(root));
        await (0,promises_namespaceObject.mkdir)(copy, { recursive: true });
        await checkOut(root, commit, copy);
        const snapshot = await takeSnapshot(copy);
        const { ids, logicFiles } = this.#head.files;
        const changed = [...logicFiles].find((path) => snapshot.files.get(path) !== ids.get(path));
        if (changed !== undefined)
            throw new Error(`build logic changed (${changed}), which affects everything.`);
        const build = this.#session.buildIn(copy);
        const read = await build.readModel();
        if (read.kind !== 'model')
            throw new Error(`its build cannot be read. ${read.kind === 'failed' ? read.failure.message : read.cause}`);
        return new Checkout(build, read.model, new DiskWorkspace(copy, snapshot), request);
    }
}

;// CONCATENATED MODULE: ./src/pipeline/choose.ts










const BLIND = 'There is no ledger yet and no base, so everything runs. The next run builds on this one.';
const idsOf = (...lists) => [...new Set(lists.flat().map(({ id }) => id))];
/** Resolves to the resolution of a rerun if that has problems. */
async function choose(session, head, { inspects, mayRun }) {
    const { request, ledger } = session;
    const { keys } = head;
    const knowledge = new Knowledge(ledger, keys);
    const only = request.rerun?.only === true;
    const all = (request.select === 'all' || session.commandLine.reruns) && !only;
    const base = new Base(session, keys, knowledge);
    if (request.base !== undefined && !all)
        await base.presumeTasks(request.base);
    const resolver = request.rerun && new Resolver(request.rerun, keys, knowledge);
    const selection = new Selection(keys, knowledge, {
        all,
        only,
        alwaysRun: only ? [] : request.alwaysRun,
        inspects: (task) => inspects?.(task) === true || resolver?.mayMatch(task) === true,
    });
    const withOutputs = keys.graph.tasks.filter((task) => task.kind === 'output');
    const pinned = withOutputs.filter((task) => selection.alwaysRun.hasTask(task));
    // Gradle does not see these files, so it would find the task up to date, or in a cache.
    const unseen = withOutputs.filter((task) => !knowledge.ofTask(task) && knowledge.changed(keys.files.unclaimedFor(task)));
    const tests = selection.toInspect();
    const conclude = (tasks, classes) => {
        knowledge.noteSetUps([...classes.keys()], Date.now());
        const presumed = tasks
            .flatMap((task) => [task, ...(task.classes ?? [])])
            .some(({ reason }) => reason.kind === 'unaffected');
        const notes = [
            ...request.notes,
            ...(ledger.isEmpty && request.base === undefined && !all && !only ? [BLIND] : []),
            ...base.notes,
            ...(request.rerun ? notesOnRerun(request.rerun, tasks) : []),
            ...notesOn(tasks, keys, knowledge, selection.alwaysRun),
        ];
        const rerun = request.rerun && { repeat: request.rerun.repeat, problems: [], unmatched: [] };
        return {
            plan: { tasks, base: presumed ? base.commit : undefined, notes, rerun },
            facts: () => [...new Set([...keys.groups(), ...factsOf(classes.values())])],
        };
    };
    if (mayRun && !resolver && canRunAtOnce(keys, tests, all ? undefined : knowledge)) {
        const { tasks, classes, first } = await runAtOnce(session, head, selection, tests, idsOf(pinned, unseen));
        return { ...conclude(tasks, classes), executions: [], first, forced: [], refreshed: [] };
    }
    const ran = selection.toPrepare(tests);
    const { executions, classes } = await prepare(session, head, tests, ran, idsOf(pinned, unseen));
    await base.presumeClasses(classes);
    const failed = executions
        .flatMap(({ events }) => events)
        .flatMap((event) => (event.event === 'finish' && event.outcome === 'failed' ? event.task : []));
    const prepared = { ran, failed, classes };
    const resolution = resolver?.resolve((task) => selection.analysisOf(task, prepared));
    // What does not compile has no classes to match, and its own error says more.
    if (resolution && resolution.problems.length > 0 && failed.length === 0)
        return resolution;
    const tasks = selection.decide(prepared, resolution && wishesOf(resolution, ledger, only));
    const asked = withOutputs.filter((task) => resolution?.asks.has(task));
    return {
        ...conclude(tasks, classes),
        executions,
        forced: idsOf(pinned, asked, unseen.filter((task) => !ran.has(task))),
        refreshed: idsOf(unseen.filter((task) => ran.has(task))),
    };
}
async function prepare({ host: { progress, signal }, caching }, head, tests, tasks, forced) {
    if (tests.length === 0)
        return { executions: [], classes: new Map() };
    progress.stage('Compiling what is affected');
    const execution = await watching(progress, (observer) => head.prepare(caching, tests, tasks, forced, observer));
    progress.stage('Choosing test classes');
    return { executions: [execution], classes: await head.readClasses(tests, execution, signal) };
}

;// CONCATENATED MODULE: ./src/pipeline/scan-ahead.ts




const SLICE_MS = 5;
/**
 * Searches the sources for the names of files while Gradle configures the build, which the keys would do afterwards.
 * It keeps all that could name a file from any folder, since the tests' working folders are not known yet.
 */
async function scanWhile(work, workspace) {
    const ended = new AbortController();
    void Promise.allSettled([work]).then(() => {
        ended.abort();
    });
    const scanned = new Map();
    const paths = [...workspace.snapshot.files.keys()];
    const narrow = new FileNames(paths, workspace.root).narrowing([...new Set(paths.map(parentOf))]);
    let pauseAt = 0;
    for (const path of paths.filter((each) => SOURCE_FILE.test(each))) {
        if (performance.now() >= pauseAt) {
            await (0,external_node_timers_promises_namespaceObject.setImmediate)();
            if (ended.signal.aborted)
                break;
            pauseAt = performance.now() + SLICE_MS;
        }
        try {
            scanned.set(path, narrow(mentionsInSource(workspace.textOf(path) ?? '')));
        }
        catch {
            // If a key needs the file, it meets the fault itself.
        }
    }
    return scanned;
}

;// CONCATENATED MODULE: ./src/gradle/machine.ts
// What a build finds on this machine, as far as that can be told without starting a JVM.





/** These differ between two runs of one workflow, or between two terminals. */
const FLEETING = /^(GITHUB_|ACTIONS_|INPUT_|STATE_|SSH_|TERM|XDG_SESSION_|RUNNER_(NAME|TRACKING_ID|TEMP)$|MEMORY_PRESSURE_|(_|PWD|OLDPWD|SHLVL|HOSTNAME|COLUMNS|LINES|INVOCATION_ID|JOURNAL_STREAM|SYSTEMD_EXEC_PID)$)/;
/** Where Gradle looks for toolchains, below the home folder or the root. */
const JDK_FOLDERS = ['/usr/lib/jvm', '/Library/Java/JavaVirtualMachines', '.sdkman/candidates/java', '.jdks'];
function variablesIn(env, keep) {
    const names = Object.keys(env).filter(keep).sort();
    return Object.fromEntries(names.map((name) => [name, env[name] ?? '']));
}
const isFleeting = (variable) => FLEETING.test(variable);
/** The values that name this run, and that a build may turn into a setting. */
function fleetingValues(env) {
    return Object.values(variablesIn(env, (name) => /^GITHUB_(SHA|RUN_ID|(HEAD_)?REF(_NAME)?)$/.test(name)));
}
/** It may hold secrets, so only its digest is to be kept. */
function machineStamp({ env, executable, variables }, digestAt) {
    const counts = (name) => !isFleeting(name) || variables.includes(name) || variables.includes('*');
    const userHome = env.GRADLE_USER_HOME ?? (0,external_node_path_namespaceObject.join)((0,external_node_os_namespaceObject.homedir)(), '.gradle');
    const [gradle, java] = [onPath(executable ?? 'gradle', env), onPath('java', env)];
    const jdks = [
        ...JDK_FOLDERS.map((folder) => ((0,external_node_path_namespaceObject.isAbsolute)(folder) ? folder : (0,external_node_path_namespaceObject.join)((0,external_node_os_namespaceObject.homedir)(), folder))),
        (0,external_node_path_namespaceObject.join)(userHome, 'jdks'),
    ].flatMap((folder) => namesIn(folder).map((name) => (0,external_node_path_namespaceObject.join)(folder, name)));
    const javaHomes = [env.JAVA_HOME, java && (0,external_node_path_namespaceObject.dirname)((0,external_node_path_namespaceObject.dirname)(java)), ...jdks].flatMap((home) => home ?? []);
    const gradleHome = gradle && (0,external_node_path_namespaceObject.dirname)((0,external_node_path_namespaceObject.dirname)(gradle));
    const files = [
        // Another release of Ripple may compute other keys.
        (0,external_node_url_namespaceObject.fileURLToPath)(import.meta.url),
        ...['gradle.properties', 'init.gradle', 'init.gradle.kts', 'init.d'].map((name) => (0,external_node_path_namespaceObject.join)(userHome, name)),
        ...javaHomes.map((home) => (0,external_node_path_namespaceObject.join)(home, 'release')),
        ...(gradle && gradleHome
            ? [gradle, (0,external_node_path_namespaceObject.join)(gradleHome, 'init.d'), (0,external_node_path_namespaceObject.join)(gradleHome, 'gradle.properties')]
            : []),
    ];
    return [
        `${process.platform} ${process.arch}`,
        JSON.stringify(withoutCredentials(variablesIn(env, counts))),
        JSON.stringify([executable, gradle, jdks, gradleHome && namesIn((0,external_node_path_namespaceObject.join)(gradleHome, 'lib'))]),
        ...files.map(digestAt),
    ];
}
function onPath(command, env) {
    const folders = (0,external_node_path_namespaceObject.isAbsolute)(command) ? [''] : (env.PATH ?? env.Path ?? '').split(external_node_path_namespaceObject.delimiter).filter(Boolean);
    const endings = process.platform === 'win32' ? ['.exe', '.bat', '.cmd', ''] : [''];
    const found = folders
        .flatMap((folder) => endings.map((end) => (0,external_node_path_namespaceObject.join)(folder, command + end)))
        .find(external_node_fs_namespaceObject.existsSync);
    return found && (0,external_node_fs_namespaceObject.realpathSync)(found);
}
function namesIn(folder) {
    try {
        return (0,external_node_fs_namespaceObject.readdirSync)(folder).sort();
    }
    catch {
        return [];
    }
}

;// CONCATENATED MODULE: ./src/select/ledger.ts
/** The most rows of each table, and for `facts` the most labels. */
const LIMITS = {
    outcomes: 200_000,
    failures: 2_000,
    setUps: 50_000,
    footprints: 4,
    failed: 20_000,
    refuted: 20_000,
    trees: 2_000,
    flakes: 20_000,
    latest: 1,
    timings: 100_000,
    reasons: 5_000,
    facts: 1_000_000,
    makes: 100_000,
    entries: 50_000,
    packs: 5_000,
};
const TABLE_NAMES = Object.keys(LIMITS);
/** Use alone is worth saving once a day, so that a run that changes nothing need not save anything. */
const USE_PRECISION_MS = 24 * 60 * 60 * 1000;
/** What earlier runs found. Merging two ledgers gives the same result in either order. */
class Ledger {
    #tables = new Map(TABLE_NAMES.map((name) => [name, new Map()]));
    #changed = false;
    /** Whether it holds anything that was not merged in. */
    get changed() {
        return this.#changed;
    }
    get isEmpty() {
        return this.rows('outcomes').size === 0;
    }
    rows(table) {
        return this.#table(table);
    }
    get(table, key) {
        return key === undefined ? undefined : this.#table(table).get(key)?.value;
    }
    /** The new row is later than the one that it replaces, whatever the clocks say. */
    set(table, key, value, now) {
        const at = Math.max(now, (this.#table(table).get(key)?.at ?? 0) + 1);
        this.#table(table).set(key, { at, used: at, value });
        this.#changed = true;
    }
    touch(table, key, now) {
        const row = this.#table(table).get(key);
        if (!row || now <= row.used)
            return;
        this.#table(table).set(key, { ...row, used: now });
        this.#changed ||= now - row.used >= USE_PRECISION_MS;
    }
    /** A later merge may bring the row back. */
    drop(table, key) {
        this.#table(table).delete(key);
    }
    merge(table, key, row) {
        const own = this.#table(table).get(key);
        // At the same instant, the text decides, and a failure sorts before a pass.
        const wins = !own || row.at > own.at || (row.at === own.at && JSON.stringify(row.value) < JSON.stringify(own.value));
        this.#table(table).set(key, { ...(wins ? row : own), used: Math.max(row.used, own?.used ?? 0) });
    }
    get baseline() {
        return new Map([...this.rows('facts')].map(([name, row]) => [name, row.value]));
    }
    /** @param replace False to fill gaps only, so that later changes are still explained from the last green run. */
    remember(groups, replace, now) {
        for (const group of groups) {
            const known = this.get('facts', group.name);
            const facts = known && !replace ? known : group.toBaseline();
            if (known && JSON.stringify(known) === JSON.stringify(facts))
                this.touch('facts', group.name, now);
            else
                this.set('facts', group.name, facts, now);
        }
    }
    /** Drops the least recently used rows past the limits. */
    prune(limits = LIMITS) {
        for (const name of TABLE_NAMES) {
            const table = this.#table(name);
            let size = 0;
            for (const [key, row] of [...table].sort(([, a], [, b]) => b.used - a.used)) {
                size += name === 'facts' ? Object.keys(row.value).length + 1 : 1;
                if (size > limits[name])
                    table.delete(key);
            }
        }
    }
    #table(name) {
        return this.#tables.get(name);
    }
}

;// CONCATENATED MODULE: ./src/select/logic-text.ts
// What the text of the build logic suggests that it reads. No script is parsed, so this errs towards more.

const CODE = /\.(gradle|kts|groovy|kt|java|scala)$/;
/** The init scripts of setup-gradle only record the build. */
const ONLY_OBSERVES = /\/init\.d\/gradle-actions\.[^/]+$/;
/** Comments that start their line, which no string is likely to imitate. */
const COMMENT = /^[ \t]*(\/\/.*|\/\*.*\*\/[ \t]*$|\/\*(?!.*\*\/).*|\* (?!.*\*\/).*)/gm;
/** Logic that asks git, another program, the clock, the network or chance may answer otherwise next time. */
const LOOKS_OUTSIDE = /\.execute\s*\(|\b(exec|javaexec)\s*[({]|ProcessBuilder|ValueSource|["'](git["' ]|[^"'*\n]{0,80}\.git\/|\.git["'])|[gG]rgit|jgit|ratchetFrom|\bDate\b|Calendar|\.now\s*\(|TimeMillis|nanoTime|\bRandom\b|\brandom(UUID)?\s*\(|toURL|openConnection|openStream|URL\s*\(|Http(Client|Request)|Socket|from\s*[:=(]\s*["']http|user\.home/;
const LOOKS_AT_ALL_VARIABLES = /(getenv|environmentVariable)\s*\((?!\s*(["'])\w+\2)|getenv(?!\s*\()|System\.env\b(?!\.[A-Z_]+\b|\[\s*(["'])\w+\3)|environmentVariablesPrefixedBy/;
/** The model does not say whether a plugin of the settings has a fixed version. */
const MOVING_VERSION = /\+["']|latest\.|SNAPSHOT/;
const PLUGIN_LOOKS_OUTSIDE = /^(?!org\.eclipse\.jgit|gradle-versions-plugin).*(git(?!hub)|scm|release|reckon|semver|version|affected|commit)/i;
class LogicText {
    /** The model may differ although no file does. */
    looksOutside;
    #text;
    /** @param paths Of scripts, sources, data and libraries. */
    constructor(paths, workspace) {
        const scripts = paths
            .filter((path) => (CODE.test(path) && !ONLY_OBSERVES.test(path)) || baseName(path) === 'gradle.properties')
            .map((path) => ({ path, text: (workspace.textOf(path) ?? '').replace(COMMENT, '') }));
        this.#text = scripts.map(({ text }) => text).join('\n');
        const libraries = paths
            .filter((path) => path.endsWith('.jar'))
            .map((path) => baseName(path).replace(/-\d.*/, ''));
        this.looksOutside =
            scripts.some(({ path, text }) => CODE.test(path) && LOOKS_OUTSIDE.test(text)) ||
                scripts.some(({ path, text }) => baseName(path).startsWith('settings.') && MOVING_VERSION.test(text)) ||
                libraries.some((name) => PLUGIN_LOOKS_OUTSIDE.test(name));
    }
    /** Those of some variables that it names, or `*` if it may read any. */
    variables(among) {
        if (LOOKS_AT_ALL_VARIABLES.test(this.#text))
            return ['*'];
        return [...new Set(this.#text.match(/\b[A-Z][A-Z\d_]+\b/g))].filter(among).sort();
    }
    namesFile(path) {
        return this.#text.includes(baseName(path));
    }
    /** As in `endsWith('.md')` or `*.md`. */
    namesKindOf(path) {
        const [extension] = /(?<=[^/])\.\w+$/.exec(path) ?? [];
        return extension !== undefined && new RegExp(`["'*}]\\${extension}["']`).test(this.#text);
    }
    namesFolder(dir) {
        return dir !== '' && new RegExp(`["'/]${baseName(dir).replace(/\W/g, '.')}["'/]`).test(this.#text);
    }
}

;// CONCATENATED MODULE: ./src/select/footprint.ts
// What a stored plan of nothing rests on, besides the files that are not ignored.






const MOST_TASKS = 10_000;
const MOST_IGNORED = 10_000;
/** A shorter one, such as the branch `main`, occurs by chance. */
const SHORTEST_VALUE = 7;
/**
 * Undefined unless a green run leaves nothing to do, and the model follows from what a footprint covers.
 *
 * @param fleeting Which variables differ from run to run, and such values, the commit among them.
 */
function footprintOf(model, keys, isIgnored, fleeting) {
    const { files, graph } = keys;
    const ignored = [...files.ids].filter(([path]) => isIgnored(path));
    if (graph.tasks.length > MOST_TASKS || ignored.length > MOST_IGNORED)
        return undefined;
    if (graph.tasks.some((task) => keys.of(task).key === undefined || keys.of(task).drifts))
        return undefined;
    const logic = new LogicText([...files.logicFiles, ...model.logic.paths.filter(isOutside)], keys.workspace);
    const values = fleeting.values.filter(({ length }) => length >= SHORTEST_VALUE);
    const isFleeting = (setting) => values.some((value) => setting.includes(value));
    if (logic.looksOutside || graph.tasks.some((task) => Object.values(task.settings).some(isFleeting)))
        return undefined;
    const tasks = idleTasks(keys);
    const groups = keys.groups();
    // Gradle writes a jar's manifest while it is asked for the model. Any other such file could come from anywhere.
    const isLoose = (label) => {
        const [, path] = /^unversioned (.*)/s.exec(label) ?? [];
        return (path !== undefined &&
            (!/\/tmp\/[^/]+\/MANIFEST\.MF$/.test(path) || isFleeting(keys.workspace.textOf(path) ?? '')));
    };
    if (!tasks || groups.some(({ labels }) => labels.some(isLoose)))
        return undefined;
    const named = new Set(groups
        .filter(({ name }) => name.startsWith('files named for '))
        .flatMap((group) => group.labels.map((label) => label.slice('file '.length))));
    const read = new Set([
        ...model.logic.paths,
        ...graph.tasks.flatMap(({ inputs, test }) => [
            ...inputs.paths,
            ...inputs.trees.map(({ root }) => root),
            ...(test?.classpath ?? []),
        ]),
    ]);
    const generated = new Set([...model.generatedDirs, ...graph.tasks.flatMap((task) => task.outputs)]);
    // What Gradle has downloaded is filed by version and content.
    const downloads = new Set(model.toolDirs.flatMap((dir) => [`${dir}/caches`, `${dir}/wrapper/dists`]));
    const isFound = (path) => !files.ignored.has(path) && !files.logicFiles.has(path) && !logic.namesFile(path);
    const watched = new Set([
        ...[...read].filter((path) => !isOutside(path) && !isWithinAny(path, generated)),
        ...files.logicFiles,
        ...named,
        ...wholeFolders(named, files.ids.keys()),
        // A script may have found a task's input by listing its folder.
        ...ignored.flatMap(([path]) => (isFound(path) ? parentOf(path) : [])),
        ...ignored.flatMap(([path]) => (logic.namesFile(path) || logic.namesKindOf(path) ? path : [])),
        ...[...new Set(ignored.flatMap(([path]) => [...selfAndAncestors(parentOf(path))]))].filter((dir) => logic.namesFolder(dir)),
    ]);
    return {
        tasks,
        ignored: Object.fromEntries(ignored.map(([path, id]) => [path, briefly(id)])),
        watched: footprint_outermost(watched),
        generated: footprint_outermost(generated).filter((path) => !isOutside(path)),
        outside: [
            ...[...read].filter((path) => isOutside(path) && !isWithinAny(path, downloads)),
            ...model.toolDirs.map((dir) => `${dir}/release`),
        ],
        variables: logic.variables(fleeting.has),
    };
}
/** The ignored files that differ from the footprint's. Undefined if one of them may count. */
function harmlessChanges(footprint, ignored, isMentioned, isFolder) {
    const before = new Map(Object.entries(footprint.ignored));
    const changed = [...new Set([...ignored.keys(), ...before.keys()])].filter((path) => {
        const id = ignored.get(path);
        return before.get(path) !== (id === undefined ? undefined : briefly(id));
    });
    const watched = new Set(footprint.watched);
    if (changed.some((path) => isWithinAny(path, watched)))
        return undefined;
    // A test may name a file or a folder that was not there.
    const old = new PathIndex(before.keys());
    const words = changed
        .filter((path) => !before.has(path))
        .flatMap((path) => [...selfAndAncestors(path)].filter((each) => !isFolder(each) && old.under(each).length === 0))
        .map((path) => baseName(path).replace(/(.)\.\w+$/, '$1'));
    return words.length > 0 && isMentioned(words) ? undefined : changed;
}
const briefly = (id) => brief(id) + brief(`${id}.`);
/** What selection would do if every key had passed. */
function idleTasks(keys) {
    const ledger = new Ledger();
    for (const task of keys.graph.tasks)
        ledger.set('outcomes', keys.of(task).key ?? '', { passed: true, count: 0 }, 1);
    const selection = new Selection(keys, new Knowledge(ledger, keys), {
        all: false,
        alwaysRun: [],
        inspects: () => false,
    });
    const tasks = selection.decide({ ran: new Map(), failed: [], classes: new Map() });
    if (tasks.length === 0 || tasks.some(({ action }) => action !== 'skip'))
        return undefined;
    return tasks.map(({ id, kind, key }) => [id, kind, kind === 'disabled' ? null : (key ?? null)]);
}
/** A test may name a folder only if all of its files are named. */
function wholeFolders(named, all) {
    const partial = new Set([...all].flatMap((path) => (named.has(path) ? [] : [...selfAndAncestors(path)])));
    return [...named].flatMap((path) => [...selfAndAncestors(path)].filter((dir) => !partial.has(dir)));
}
function footprint_outermost(paths) {
    return [...paths].filter((path) => path === '' || !isWithinAny(parentOf(path), paths)).sort();
}

;// CONCATENATED MODULE: ./src/pipeline/shortcut.ts
// Answers without starting Gradle if nothing but ignored files has changed since a green run.









/** Bounds the harm of whatever the build looks at unseen. */
const LASTS_MS = 7 * 24 * 60 * 60 * 1000;
/** What editors and git leave beside the sources. */
const LITTER = /(^|\/)(\.idea|\.vscode|\.settings|\.DS_Store|[^/]+\.iml)$/;
class Shortcut {
    #session;
    #workspace;
    #isIgnored;
    /** The files and folders that git ignores. */
    #unversioned;
    #ignored = new Map();
    #key;
    constructor(session, workspace, unversioned) {
        const { tasks, arguments: words, ignore, volatile, logic } = session.request;
        this.#session = session;
        this.#workspace = workspace;
        this.#isIgnored = ignoring(ignore);
        this.#unversioned = unversioned;
        const counted = [];
        const isLogic = new Set(logic);
        for (const [path, id] of workspace.snapshot.files) {
            if (this.#isIgnored(path))
                this.#ignored.set(path, id);
            if (!this.#ignored.has(path) || isWithinAny(path, isLogic))
                counted.push(path, id);
        }
        this.#key = digestOf([JSON.stringify([tasks, words, ignore, volatile, logic]), ...counted]);
    }
    /** Undefined if the request wants more than what is affected. */
    static async open(session, workspace) {
        const { request, commandLine, root } = session;
        const refreshes = [...request.tasks, ...request.arguments].some((word) => /^(--refresh-|-U$|-g|--gradle-user-home|-Dgradle\.user\.home)/.test(word));
        if (request.select === 'all' ||
            request.rerun ||
            request.alwaysRun.length > 0 ||
            commandLine.reruns ||
            refreshes)
            return undefined;
        const listing = await git(root, [
            'ls-files',
            '-z',
            '--others',
            '--ignored',
            '--exclude-standard',
            '--directory',
        ]);
        return new Shortcut(session, workspace, listing.toString().split('\0').filter(Boolean));
    }
    /** The plan of nothing that an earlier run left, if it holds. */
    take() {
        const { ledger } = this.#session;
        const row = ledger.rows('footprints').get(this.#key);
        if (!row || Date.now() - row.at > LASTS_MS)
            return undefined;
        const { stamp, ...footprint } = row.value;
        if (!footprint.tasks.every(([id, kind, key]) => key === null || hasPassed(ledger, id, kind, key)))
            return undefined;
        if (stamp !== this.#stampOf(footprint))
            return undefined;
        const others = [...this.#workspace.snapshot.files.keys()].filter((path) => !this.#ignored.has(path));
        const index = new PathIndex(others);
        const isMentioned = (words) => others.some((path) => {
            const text = this.#workspace.textOf(path) ?? '';
            return words.some((word) => text.includes(word));
        });
        const changed = harmlessChanges(footprint, this.#ignored, isMentioned, (path) => index.under(path).length > 0);
        if (!changed)
            return undefined;
        ledger.touch('footprints', this.#key, Date.now());
        const tasks = footprint.tasks.map(([id, kind, key]) => ({
            id,
            kind,
            key: key ?? undefined,
            action: 'skip',
            reason: { kind: kind === 'disabled' ? 'disabled' : kind === 'effect' ? 'not-needed' : 'passed-before' },
            standing: key === null ? undefined : 'passed-before',
            ms: ledger.get('timings', id),
            dependsOn: [],
            finalizers: [],
            repeatable: false,
            classes: undefined,
            classCount: kind === 'test' ? ledger.get('outcomes', key ?? undefined)?.count : undefined,
            whole: undefined,
        }));
        const unread = 'Gradle was not started: the build is as in an earlier run, in which all of it passed.';
        return { tasks, notes: [...onlyIgnoredNote(changed), unread] };
    }
    /** Notes what the keys rest on, for later runs. It holds for them only once all of the keys have passed. */
    async leave(model, keys) {
        const { ledger, host, root } = this.#session;
        const commit = (await headCommit(root))?.slice(0, 7) ?? '';
        const footprint = footprintOf(model, keys, this.#isIgnored, {
            has: isFleeting,
            values: [...fleetingValues(host.env), commit],
        });
        const stamp = footprint && this.#stampOf(footprint);
        if (footprint && stamp !== undefined)
            ledger.set('footprints', this.#key, { ...footprint, stamp }, Date.now());
    }
    /** All that git does not see. Undefined if that is too much to look through. */
    #stampOf({ generated, outside, variables }) {
        const { host, request } = this.#session;
        const written = new Set(generated);
        const isInput = (path) => !isWithinAny(path, written) && !LITTER.test(path);
        const unversioned = this.#unversioned.filter((path) => isInput(path.replace(/\/$/, '')));
        if (unversioned.some((path) => path.endsWith('/')))
            return undefined;
        const digestAt = (path) => this.#workspace.digestOf(path.replaceAll('\\', '/'));
        return digestOf([
            ...[...unversioned, ...outside].flatMap((path) => [path, digestAt(path)]),
            ...machineStamp({ env: host.env, executable: request.gradle, variables }, digestAt),
        ]);
    }
}

;// CONCATENATED MODULE: ./src/pipeline/plan.ts






/** Works out what must run. It compiles what is affected, and runs no test unless the options allow it. */
async function plan(session, options = {}) {
    const { request, root, caching } = session;
    const build = session.buildIn(root);
    session.host.progress.stage('Reading the build');
    // The files are noted first, so that any edit from here on shows as a change during the run.
    const [snapshot, tree] = await Promise.all([session.snapshot(), cleanTree(root)]);
    const workspace = new DiskWorkspace(root, snapshot);
    const blank = (notes = []) => ({
        tasks: [],
        base: undefined,
        notes: [...request.notes, ...notes],
    });
    const nothing = {
        plan: blank(),
        configurationMs: 0,
        build,
        keys: undefined,
        executions: [],
        failure: undefined,
        forced: [],
        refreshed: [],
        snapshot,
        tree: undefined,
        facts: () => undefined,
    };
    const shortcut = options.inspects ? undefined : await Shortcut.open(session, workspace);
    const idle = shortcut?.take();
    if (idle)
        return { ...nothing, plan: { ...blank(idle.notes), tasks: idle.tasks }, tree, facts: () => [] };
    const startedAt = Date.now();
    const reading = caching.readModel(build);
    const [read, scanned] = await Promise.all([reading, scanWhile(reading, workspace)]);
    const unplanned = { ...nothing, configurationMs: Date.now() - startedAt };
    if (read.kind === 'failed')
        return { ...unplanned, failure: read.failure };
    if (read.kind === 'unreadable')
        return { ...unplanned, plan: blank([`Ripple cannot read this build, so all of it runs: ${read.cause}`]) };
    const head = new Checkout(build, read.model, workspace, { ...request, scanned });
    const choice = await choose(session, head, options);
    if ('problems' in choice) {
        const { problems, unmatched } = choice;
        const plan = { ...blank(), rerun: { repeat: 1, problems, unmatched } };
        return { ...unplanned, plan, failure: { message: problems.join('\n') } };
    }
    await shortcut?.leave(read.model, head.keys);
    return { ...unplanned, ...choice, keys: head.keys, tree: request.rerun?.only ? undefined : tree };
}
async function cleanTree(root) {
    const commit = await headCommit(root);
    return commit !== undefined && (await isClean(root)) ? treeOf(root, commit) : undefined;
}

;// CONCATENATED MODULE: ./src/results/merge-task.ts
// One task's result, from those of the jobs that ran it.


/** The first of these that any job has is the task's. */
const TASK_ORDER = [
    ...['failed', 'missing', 'blocked'],
    ...['executed', 'from-cache', 'up-to-date', 'no-source', 'skipped', 'not-run'],
];
const CLASS_ORDER = ['failed', 'unfinished', 'flaky', 'passed', 'empty', 'not-run'];
const NO_MATCH = "No tests found for the task's filter, in any shard.";
function worst(order, results) {
    return results.toSorted((a, b) => order.indexOf(a.outcome) - order.indexOf(b.outcome))[0];
}
/** @param filtered Gradle fails the task if no test matches its filter. */
function mergeTask(task, pieces, filtered) {
    const blank = resultOf(task, [], false);
    const results = pieces.flatMap(({ result }) => result ?? []);
    const leading = worst(TASK_ORDER, results) ?? blank;
    const owners = pieces.filter(({ shared }) => shared?.owned);
    const lacking = task.action === 'run' ? merge_task_unanswered(task, owners) : new Set();
    const byName = collections_groupBy([...blank.classes, ...results.flatMap(({ classes }) => classes)], ({ name }) => name);
    const classes = [...byName.values()]
        .flatMap((same) => worst(CLASS_ORDER, same) ?? [])
        .map((each) => lacking.has(each.name) && each.outcome !== 'failed' ? { ...each, outcome: 'unfinished' } : each);
    const unowned = owners.length === 0 || owners.some(({ result }) => !result || result.outcome === 'not-run');
    const incomplete = task.action === 'run' && (unowned || lacking.size > 0);
    const telling = results.filter(({ outcome }) => outcome === 'failed' || outcome === 'missing');
    const merged = {
        ...leading,
        kind: task.kind,
        reason: task.reason,
        outcome: incomplete && leading.outcome !== 'failed' ? 'missing' : leading.outcome,
        ms: task.kind === 'test' ? asInOneJob(results) : leading.ms,
        messages: telling.length > 1 ? [...new Set(telling.flatMap(({ messages }) => messages))] : leading.messages,
        reports: [...new Set(results.flatMap(({ reports }) => reports))],
        classes,
        ranThrough: !incomplete && leading.ranThrough && results.every(({ ranThrough }) => ranThrough),
    };
    // Each shard was told that its part may be empty, so none of them could object.
    const matchesNothing = filtered &&
        owners.length > 1 &&
        ['executed', 'no-source'].includes(merged.outcome) &&
        task.classes?.every(({ run }) => run) &&
        classes.every(({ tests }) => tests.passed + tests.failed + tests.skipped === 0);
    return matchesNothing ? { ...merged, outcome: 'failed', messages: [NO_MATCH], ranThrough: false } : merged;
}
/** The planned classes that have no result from the job that owns them. */
function merge_task_unanswered(task, owners) {
    const lacking = new Set(task.classes?.flatMap(({ name, run }) => (run ? name : [])));
    // A condition that holds in one job and not in another would leave half of the task untested.
    const ran = owners.filter(({ result }) => result && result.outcome !== 'skipped');
    const uneven = ran.length > 0 && owners.some(({ result }) => result?.outcome === 'skipped');
    for (const { shared, result } of uneven ? ran : owners) {
        const own = shared?.classes && new Set(shared.classes);
        for (const { name } of result?.classes ?? [])
            if (!own || own.has(name))
                lacking.delete(name);
    }
    return lacking;
}
/** The start of the test JVMs counts once, or the next plan would take a split task for a slow starter. */
function asInOneJob(results) {
    const starts = results.map(({ ms, classes }) => Math.max(0, ms - sum(classes.map((each) => each.ms))));
    return sum(results.map(({ ms }) => ms)) - sum(starts) + Math.max(0, ...starts);
}

;// CONCATENATED MODULE: ./src/results/merge.ts
// One verdict from those of several jobs.






/**
 * Green only if every job is, and all that was planned has a result from the job that owns it.
 *
 * @param filtered The Test tasks that Gradle fails if no test matches their filter.
 */
function merge_merge(plan, filtered, parts) {
    const pieces = new Map();
    for (const { share, report } of parts) {
        const shared = new Map(share.tasks.map((task) => [task.id, task]));
        const results = new Map(report.tasks.map((task) => [task.id, task]));
        for (const id of new Set([...shared.keys(), ...results.keys()]))
            getOrAdd(pieces, id, () => []).push({ shared: shared.get(id), result: results.get(id) });
    }
    const reports = parts.map(({ report }) => report);
    const known = new Set(plan.tasks.map(({ id }) => id));
    const tests = reports.flatMap(({ rerun }) => rerun?.tests ?? []);
    const found = [
        ...plan.tasks.map((task) => mergeTask(task, pieces.get(task.id) ?? [], filtered.includes(task.id))),
        ...reports.flatMap((report) => report.tasks.filter(({ id }) => !known.has(id))),
    ];
    const tasks = plan.rerun ? withEarlier(plan, found, tests) : found;
    const problems = plan.rerun ? [...plan.rerun.problems, ...unanswered(plan, tests, tasks)] : [];
    const broken = problems.length + carriedIn(tasks).length > 0 || tasks.some(isBroken);
    const stopped = reports.find(({ failure }) => failure);
    return {
        version: 1,
        conclusion: broken || reports.some(({ conclusion }) => conclusion !== 'success') ? 'failure' : 'success',
        counts: countsOf(tasks, plan),
        elapsedMs: 0,
        savedMs: savedBy(plan),
        base: plan.base,
        failure: stopped?.failure,
        audit: [...new Set(reports.flatMap(({ audit }) => audit))],
        notes: [...new Set([...plan.notes, ...reports.flatMap(({ notes }) => notes)])],
        tasks,
        rerun: plan.rerun && { ...plan.rerun, problems, tests },
        problems: (stopped ?? reports.find(({ problems }) => problems))?.problems,
        scanUrl: reports
            .toSorted((a, b) => a.conclusion.localeCompare(b.conclusion))
            .find(({ scanUrl }) => scanUrl)?.scanUrl,
    };
}
/** The verdict on a share that was held back. It shows nothing against its tasks. */
function heldBack(plan, share) {
    const report = judge(within(plan, ownedIn(share)), []);
    const tasks = report.tasks.map((task) => ({ ...task, outcome: 'blocked' }));
    return { ...report, conclusion: 'failure', tasks };
}
/** The verdict on a share that should have run, and has no result that counts. */
function withoutResult(plan, share, problem) {
    const report = heldBack(plan, share);
    const tasks = report.tasks.map((task) => ({
        ...task,
        outcome: 'missing',
        messages: [problem],
        classes: task.classes.map((each) => ({ ...each, outcome: 'unfinished' })),
    }));
    return {
        ...report,
        counts: countsOf(tasks, { ...plan, tasks: [] }),
        // A build that cannot be read has no tasks to name.
        failure: tasks.length === 0 ? { message: problem } : undefined,
        notes: [problem],
        tasks,
    };
}

;// CONCATENATED MODULE: ./src/results/record.ts


const PASSING = ['executed', 'up-to-date', 'from-cache', 'no-source'];
/** How much is kept of a class's failures, to show them when they are not run again. */
const record_MOST_FAILURES = 50;
const record_MOST_ATTEMPTS = 10;
const record_LONGEST_MESSAGE = 500;
/**
 * Writes what a run showed into the ledger.
 *
 * @param steady False if no pass may be recorded, as when files changed during the run.
 */
function record(ledger, plan, report, steady, now) {
    const results = new Map(report.tasks.map((task) => [task.id, task]));
    const surprises = new Set(report.audit);
    for (const task of plan.tasks) {
        const result = results.get(task.id);
        if (!result)
            continue;
        // Were its pass recorded, a failed finalizer would not be run again.
        const settled = task.finalizers.every((id) => !['failed', 'blocked', 'missing'].includes(results.get(id)?.outcome ?? ''));
        const recorder = new TaskRecorder(ledger, task, result, steady && (settled || task.action === 'skip'), now);
        recorder.recordClasses();
        recorder.forgetFailures();
        if (task.reason.kind !== 'not-asked')
            recorder.recordTask();
        const subjects = [task.id, ...result.classes.map((each) => subjectOf(task.id, each.name))];
        if (task.kind === 'test' && subjects.some((subject) => surprises.has(subject)))
            ledger.set('refuted', task.id, true, now);
    }
}
class TaskRecorder {
    #ledger;
    #task;
    #result;
    #mayPass;
    #now;
    /** In this run. */
    #hasFailures;
    constructor(ledger, task, result, mayPass, now) {
        this.#ledger = ledger;
        this.#task = task;
        this.#result = result;
        this.#mayPass = mayPass;
        this.#now = now;
        this.#hasFailures = result.classes.some(({ outcome, failures }) => outcome === 'failed' && !(failures.length > 0 && failures.every(({ carried }) => carried)));
    }
    recordClasses() {
        const planned = new Map(this.#task.classes?.map((each) => [each.name, each]));
        // An action after the tests did not get to run, or failed: then the classes have not shown enough.
        const failedAfterwards = this.#result.outcome === 'failed' && !this.#hasFailures;
        for (const result of this.#result.classes) {
            const own = planned.get(result.name);
            const subject = subjectOf(this.#task.id, result.name);
            const count = result.tests.passed + result.tests.failed + result.tests.skipped;
            if (result.outcome === 'not-run' || (own?.earlier && count === 0)) {
                if (own)
                    this.#ledger.touch('outcomes', own.key, this.#now);
                this.#ledger.touch('timings', subject, this.#now);
                this.#ledger.touch('failures', subject, this.#now);
                continue;
            }
            this.#noteReason(subject, result.reason);
            if (result.outcome === 'passed' && !own?.leftOut)
                this.#ledger.set('timings', subject, result.ms, this.#now);
            if (result.outcome === 'failed' || failedAfterwards || this.#result.outcome === 'missing') {
                this.#fail(own?.key);
                if (result.outcome === 'failed')
                    this.#noteFailures(subject, result, own);
            }
            else if (this.#isProven(result, own)) {
                // A method may fail only after its siblings, so its pass is not the class's. It satisfies later reruns.
                if (!own?.leftOut)
                    this.#pass(own?.key, count);
                const before = this.#ledger.get('failures', subject);
                if (before && this.#mayPass && (!own?.leftOut || own.earlier))
                    this.#ledger.set('failures', subject, own?.leftOut ? { ...before, tests: [] } : false, this.#now);
            }
        }
    }
    /** Of classes that a task which ran whole no longer has. */
    forgetFailures() {
        if (this.#task.classes || !this.#result.ranThrough || this.#hasFailures)
            return;
        for (const [subject, { value }] of this.#ledger.rows('failures'))
            if (value && subject.startsWith(`${this.#task.id}/`))
                this.#ledger.set('failures', subject, false, this.#now);
    }
    recordTask() {
        const { id, key, classes, standing } = this.#task;
        const { outcome, ms, reason } = this.#result;
        if (outcome !== 'not-run' && outcome !== 'blocked')
            this.#noteReason(id, reason);
        if (outcome === 'failed' || outcome === 'missing' || this.#hasFailures) {
            this.#fail(key);
            if (this.#task.kind === 'test')
                this.#ledger.set('failed', id, true, this.#now);
        }
        else if (outcome === 'not-run' && standing) {
            if (key !== undefined)
                this.#ledger.touch('outcomes', key, this.#now);
            this.#ledger.touch('timings', id, this.#now);
        }
        else if (classes && (outcome === 'not-run' || PASSING.includes(outcome))) {
            // The task stands for all of its classes, so none may be merely presumed.
            const outcomes = classes.map((each) => this.#ledger.get('outcomes', each.key));
            if (outcomes.every((each) => each?.passed))
                this.#pass(key, outcomes.filter((each) => each?.count).length);
            if (outcome === 'executed' && !classes.some((each) => each.leftOut)) {
                const leftOut = classes.filter((each) => !each.run).map((each) => each.ms ?? 0);
                this.#ledger.set('timings', id, ms + sum(leftOut), this.#now);
            }
        }
        else if (PASSING.includes(outcome)) {
            if (standing !== 'passed-before')
                this.#pass(key, this.#result.classes.length);
            if (outcome === 'executed')
                this.#ledger.set('timings', id, ms, this.#now);
        }
    }
    #noteFailures(subject, result, planned) {
        const before = this.#ledger.get('failures', subject) || undefined;
        const isPart = planned?.leftOut !== undefined;
        const restIsKnown = !isPart || planned.earlier !== undefined || planned.standing === 'passed-before';
        const failures = {
            key: planned?.key,
            at: planned && this.#ledger.rows('outcomes').get(planned.key)?.at,
            tests: result.failures.slice(0, record_MOST_FAILURES).map(inBrief),
            fatal: this.#result.outcome === 'failed' || result.failures.some(({ carried }) => carried),
            complete: restIsKnown && this.#mayPass && this.#result.ranThrough && result.failures.length <= record_MOST_FAILURES,
            skipped: result.tests.skipped + (planned?.earlier && isPart ? (before?.skipped ?? 0) : 0),
        };
        this.#ledger.set('failures', subject, failures, this.#now);
    }
    #isProven(result, planned) {
        // A class that waited for Docker or a secret has shown nothing, and may run next time.
        if (result.tests.passed === 0 && result.tests.skipped > 0 && planned?.mayWait)
            return false;
        // A failure in one class can make a framework skip the tests of another.
        if (result.outcome === 'passed' || (result.outcome === 'flaky' && planned?.earlier))
            return !this.#hasFailures || result.tests.skipped === 0;
        if (result.outcome === 'flaky')
            return !this.#hasFailures && this.#result.outcome === 'executed';
        return result.outcome === 'empty' && !this.#hasFailures;
    }
    #pass(key, count) {
        if (key !== undefined && this.#mayPass)
            this.#ledger.set('outcomes', key, { passed: true, count }, this.#now);
    }
    #fail(key) {
        if (key !== undefined)
            this.#ledger.set('outcomes', key, { passed: false, count: 0 }, this.#now);
    }
    /** A reason that names a change is worth more than a later one that does not. */
    #noteReason(subject, reason) {
        if (namesChange(reason))
            this.#ledger.set('reasons', subject, reason, this.#now);
    }
}
function inBrief(test) {
    const { className, name, displayName, method, attempts, place, rerun } = test;
    const message = test.message.slice(0, record_LONGEST_MESSAGE);
    return {
        className,
        name,
        displayName,
        method,
        message,
        trace: '',
        attempts: attempts.slice(-record_MOST_ATTEMPTS),
        place,
        rerun,
    };
}
function namesChange(reason) {
    return reason.kind === 'changed' || reason.kind === 'reaches';
}

;// CONCATENATED MODULE: ./src/pipeline/report.ts




function lessonOf(session, planning) {
    const { plan, keys, tree, configurationMs } = planning;
    const filtered = keys?.graph.tasks.filter(({ test, settings }) => test?.namePatterns.some((list) => list.length > 0) &&
        settings['filter.failOnNoMatchingTests'] !== 'false');
    return {
        plan: withMaskedWords(session, plan),
        filtered: filtered?.map(({ id }) => id) ?? [],
        // What was presumed is not in the ledger, so this tree is still worth building as a base.
        coverage: tree !== undefined && plan.base === undefined ? session.coverageOf(tree) : undefined,
        configurationMs,
        facts: planning.facts(),
    };
}
/** Keys and class files have to stay whole, even if a short secret occurs in them. */
function withMaskedWords(session, plan) {
    const mask = session.mask;
    const tasks = plan.tasks.map((task) => ({
        ...task,
        ...masked({ reason: task.reason, whole: task.whole }, mask),
        classes: task.classes?.map((each) => ({ ...each, reason: masked(each.reason, mask) })),
    }));
    return { ...plan, tasks, notes: plan.notes.map(mask) };
}
/** Comes to one verdict on what the jobs found, and saves what was learnt. */
async function report(session, lesson, parts) {
    const verdict = merge_merge(lesson.plan, lesson.filtered, parts);
    session.host.signal.throwIfAborted();
    if (lesson.facts) {
        learn(session.ledger, lesson, parts, verdict, Date.now());
        if (session.host.terminal)
            noteTasks(session);
        await session.caching.saveLedger();
    }
    return {
        ...verdict,
        elapsedMs: Date.now() - session.startedAt,
        configurationMs: lesson.configurationMs,
        cache: session.caching.reportOn(verdict),
    };
}
function noteTasks({ ledger, request: { tasks } }) {
    const isNew = JSON.stringify(ledger.get('latest', 'tasks')) !== JSON.stringify(tasks);
    if (isNew && propertiesIn(tasks).length === 0)
        ledger.set('latest', 'tasks', tasks, Date.now());
}
function learn(ledger, lesson, parts, verdict, now) {
    const { plan, filtered, coverage, facts = [] } = lesson;
    // A job that was lost has shown nothing against its tests, which would count as flaky when they next pass.
    const shown = parts.some(({ absent }) => absent)
        ? merge_merge(plan, filtered, parts.map((part) => (part.absent ? { ...part, report: heldBack(plan, part.share) } : part)))
        : verdict;
    const trusted = parts.every((part) => part.trusted);
    const doubted = new Set(parts.flatMap((part) => part.doubted));
    record(ledger, { ...plan, tasks: plan.tasks.filter(({ id }) => !doubted.has(id)) }, shown, trusted, now);
    record(ledger, { ...plan, tasks: plan.tasks.filter(({ id }) => doubted.has(id)) }, shown, false, now);
    recordHistory(ledger, shown, trusted && doubted.size === 0 ? coverage : undefined, now);
    const isPartial = plan.tasks.some(({ reason, classes = [] }) => [reason, ...classes.map((each) => each.reason)].some(({ kind }) => kind === 'not-asked'));
    ledger.remember(facts, verdict.conclusion === 'success' && verdict.counts.classesFailed === 0 && !isPartial, now);
}

;// CONCATENATED MODULE: ./src/pipeline/planning.ts
/** Whether Gradle has to be started for the plan. */
function needsGradle({ keys, plan, failure }) {
    if (failure)
        return false;
    return plan.tasks.length === 0 ? !keys : plan.tasks.some(({ action }) => action === 'run');
}

;// CONCATENATED MODULE: ./src/pipeline/run.ts




/** Runs what the plan left to do, then the repeats or retries. Gradle is not started if there is nothing to do. */
async function run(session, work) {
    const { plan, build, keys, failure, forced } = work;
    if (failure)
        return [{ stage: 'final', events: [], failure }];
    if (!needsGradle(work))
        return [];
    const { progress } = session.host;
    const execute = (title, orders, stage) => {
        progress.stage(title);
        return watching(progress, (observer) => session.caching.around(keys, orders, () => build.execute(orders, stage, observer)));
    };
    const executions = [work.first ?? (await execute('Running', firstOrders(plan, forced), 'final'))];
    const { retries, rerun: { repeat } = { repeat: 1 } } = session.request;
    if (repeat > 1) {
        const orders = repeatOrders(plan, judge(plan, [...work.executions, ...executions]));
        for (let round = 2; orders && round <= repeat; round++)
            executions.push(await execute(`Repeating the tests, ${round} of ${repeat}`, orders, 'repeat'));
        return executions;
    }
    for (let retry = 1; retry <= retries; retry++) {
        const orders = retryOrders(plan, judge(plan, [...work.executions, ...executions]));
        if (!orders)
            break;
        executions.push(await execute(`Trying the failed tests again, ${retry} of ${retries}`, orders, 'retry'));
    }
    return executions;
}

;// CONCATENATED MODULE: ./src/gradle/command-line.ts


const CONTINUOUS = 'never ends, so there would be no verdict. Remove it.';
const DRY = 'runs nothing. Remove it; `ripple plan` shows what would run.';
const ELSEWHERE = 'hides where the build is. Remove it, and set `directory` instead.';
const REFUSED = {
    '--continuous': CONTINUOUS,
    '-t': CONTINUOUS,
    '--dry-run': DRY,
    '-m': DRY,
    '--task-graph': DRY,
    '--project-dir': ELSEWHERE,
    '-p': ELSEWHERE,
    ...Object.fromEntries(['--version', '-v', '--help', '-h', '-?', '--status', '--stop', '--foreground'].map((flag) => [
        flag,
        'builds nothing. Remove it.',
    ])),
};
/** These change how Gradle works or talks, not what it decides. */
const NEUTRAL = /^(-[qwidsS]|--(no-)?(parallel|configuration-cache|configure-on-demand|isolated-projects|build-cache|daemon|scan|watch-fs|continue|fail-fast)|--(quiet|warn|info|debug|stacktrace|full-stacktrace|offline|profile|refresh-dependencies|rerun|rerun-tasks))$/;
/** These take a value that is neutral, or whose whole effect shows in the model. */
const NEUTRAL_WITH_VALUE = new Set([
    ...['--console', '--max-workers', '--priority', '--configuration-cache-problems', '--project-cache-dir'],
    ...['-g', '--gradle-user-home', '-I', '--init-script', '-x', '--exclude-task', '--tests'],
]);
const NEUTRAL_PROPERTY = /^-Dorg\.gradle\.((unsafe\.)?(isolated-projects|configuration-cache.*)|parallel|caching|console|daemon|configureondemand|workers\.max|logging\..*)$/;
const PROPERTY_FLAGS = { '--project-prop': '-P', '--system-prop': '-D' };
/** The model is read without these: they would conflict with ours, or publish a scan of nothing. */
const NOT_FOR_MODEL = /^(--(no-)?(configuration-cache|isolated-projects)|--scan|--profile|--warning-mode(=.*)?)$/;
/** The user's tasks and arguments, as one Gradle command line. */
class CommandLine {
    #words;
    /** The arguments that can change an outcome, by a label that holds no value. */
    settings;
    /** The user asks Gradle to distrust earlier results. */
    reruns;
    /** The user turns Gradle's build cache off. */
    refusesCache;
    constructor(words) {
        const flags = words.flatMap(flagsIn);
        for (const flag of flags) {
            if (Object.hasOwn(REFUSED, flag))
                throw new UsageError(`Gradle's ${flag} ${REFUSED[flag] ?? ''}`);
        }
        // An empty task name stands for the build's default tasks.
        this.#words = words.filter((word) => word !== '');
        this.settings = withoutCredentials(settingsOf(words));
        this.reruns = flags.includes('--rerun-tasks') || flags.includes('--rerun');
        this.refusesCache = words.some((word) => /^(--?no-build-cache|(-D)?org\.gradle\.caching=false)$/.test(word));
    }
    /** Whether a qualified name on the command line, perhaps abbreviated, could mean a task of this name. */
    mayName(taskName) {
        const initial = (name) => name.charAt(0).toLowerCase();
        return this.#words.some((word) => word.includes(':') && initial(word.slice(word.lastIndexOf(':') + 1)) === initial(taskName));
    }
    forModel() {
        return [
            ...this.#plain(),
            ...this.#words.filter((word, at, all) => !NOT_FOR_MODEL.test(word) && all[at - 1] !== '--warning-mode'),
            // Our own script may use what Gradle has deprecated.
            '--warning-mode=none',
            '--dry-run',
            '--no-configuration-cache',
            '-Dorg.gradle.unsafe.isolated-projects=false',
            '-Dorg.gradle.isolated-projects=false',
        ];
    }
    /** @param final False for a preparing invocation, which should publish no scan of its own. */
    forRun(final) {
        const keepGoing = this.#words.some((word) => /^--(no-)?continue$/.test(word)) ? [] : ['--continue'];
        return [...this.#plain(), ...keepGoing, ...this.#words.filter((word) => final || word !== '--scan')];
    }
    /** Gradle refuses an option that is given twice. */
    withBuildCache() {
        return this.#words.includes('--build-cache') ? [] : ['--build-cache'];
    }
    #plain() {
        return this.#words.some((word) => flagOf(word) === '--console') ? [] : ['--console=plain'];
    }
}
function flagOf(word) {
    return word.split('=', 1)[0] ?? '';
}
/** Gradle also takes a long option after one dash, letters run together, and a value right after a letter. */
function flagsIn(word) {
    const flag = flagOf(word);
    if (/^-(dry-run|continuous|task-graph|project-dir|rerun-tasks|version|help|status|stop)$/.test(flag))
        return [`-${flag}`];
    if (/^-[qwidsSamtvh]+$/.test(flag))
        return Array.from(flag.slice(1), (letter) => `-${letter}`);
    return [/^-p(?!arallel$|rofile$|riority$|roject-)/.test(flag) ? '-p' : flag];
}
function settingsOf(words) {
    const settings = {};
    const add = (label, value) => {
        settings[`argument ${label}`] = `${settings[`argument ${label}`] ?? ''}\t${value}`;
    };
    for (let at = 0; at < words.length; at++) {
        const word = words[at] ?? '';
        const flag = flagOf(word);
        if (!word.startsWith('-') || NEUTRAL.test(word))
            continue;
        if (NEUTRAL_WITH_VALUE.has(flag)) {
            if (flag === word)
                at++;
        }
        else if (/^-[PD]/.test(word) || Object.hasOwn(PROPERTY_FLAGS, flag)) {
            const prefix = PROPERTY_FLAGS[flag] ?? word.slice(0, 2);
            const attached = word.slice(word.startsWith('--') ? flag.length + 1 : 2);
            const assignment = attached === '' ? (words[++at] ?? '') : attached;
            const label = prefix + flagOf(assignment);
            if (!NEUTRAL_PROPERTY.test(label))
                add(label, assignment);
        }
        else {
            // The next word may be this option's value.
            const next = words[at + 1] ?? '-';
            add(flag, flag === word && !next.startsWith('-') ? next : word);
        }
    }
    return settings;
}

;// CONCATENATED MODULE: ./src/store/ledger-format.ts




const ledger_format_VERSION = 1;
const MAX_BYTES = 400 << 20;
const ledger_format_isObject = (value) => typeof value === 'object' && value !== null;
const isTrue = (value) => value === true;
const isTexts = (value) => Array.isArray(value) && value.every((text) => typeof text === 'string');
const IS_VALUE = {
    outcomes: (value) => ledger_format_isObject(value) && typeof value.passed === 'boolean' && Number.isFinite(value.count),
    failures: (value) => value === false || (ledger_format_isObject(value) && Array.isArray(value.tests) && value.tests.every(ledger_format_isFailure)),
    setUps: isTrue,
    footprints: isFootprint,
    failed: isTrue,
    refuted: isTrue,
    trees: isTexts,
    flakes: Number.isFinite,
    latest: isTexts,
    timings: Number.isFinite,
    reasons: isReason,
    facts: (value) => ledger_format_isObject(value) && Object.values(value).every((digest) => typeof digest === 'string'),
    makes: (value) => Array.isArray(value) && value.every(isEntryId),
    entries: (value) => ledger_format_isObject(value) && isPackName(value.pack) && Number.isFinite(value.size),
    packs: Number.isFinite,
};
function isFootprint(value) {
    if (!ledger_format_isObject(value))
        return false;
    const { tasks, ignored, watched, generated, outside, variables, stamp } = value;
    const isTask = (task) => Array.isArray(task) && isTexts([task[0], task[1], task[2] === null ? '' : task[2]]);
    return (Array.isArray(tasks) &&
        tasks.length > 0 &&
        tasks.every(isTask) &&
        ledger_format_isObject(ignored) &&
        [Object.values(ignored), watched, generated, outside, variables, [stamp]].every(isTexts));
}
function ledger_format_isFailure(value) {
    if (!ledger_format_isObject(value))
        return false;
    const { className, name, displayName, message, trace, method = '', rerun = '', attempts, place } = value;
    const isPlace = ledger_format_isObject(place) && typeof place.path === 'string' && Number.isFinite(place.line);
    return (isTexts([className, name, displayName, message, trace, method, rerun]) &&
        isTexts(attempts) &&
        (place === undefined || isPlace));
}
function isReason(value) {
    if (!ledger_format_isObject(value))
        return false;
    const isListOf = (list, field) => Array.isArray(list) && list.every((item) => ledger_format_isObject(item) && typeof item[field] === 'string');
    if (value.kind === 'changed')
        return isListOf(value.changes, 'label');
    return value.kind === 'reaches' ? isListOf(value.chain, 'title') : typeof value.kind === 'string';
}
/** Gzipped JSON: `version`, and for each table a list of `[key, at, used, value]`. */
function encodeLedger(ledger) {
    const tables = TABLE_NAMES.map((name) => [name, [...ledger.rows(name)].map(([key, row]) => [key, row.at, row.used, row.value])]);
    return (0,external_node_zlib_namespaceObject.gzipSync)(JSON.stringify({ version: ledger_format_VERSION, ...Object.fromEntries(tables) }), { level: 4 });
}
/** Merges a stored ledger in, wholly or not at all. Returns what is wrong with it, if anything. */
function mergeStored(ledger, data) {
    let stored;
    try {
        stored = JSON.parse((0,external_node_zlib_namespaceObject.gunzipSync)(data, { maxOutputLength: MAX_BYTES }).toString('utf8'));
    }
    catch (error) {
        return `it is damaged (${messageOf(error).slice(0, 60)})`;
    }
    if (!ledger_format_isObject(stored) || typeof stored.version !== 'number')
        return 'it is damaged (no version)';
    if (stored.version > ledger_format_VERSION)
        return `a newer Ripple wrote it (format ${stored.version})`;
    const tables = TABLE_NAMES.map((name) => ({ name, rows: stored[name] ?? [] }));
    const isRow = (name, row) => Array.isArray(row) &&
        typeof row[0] === 'string' &&
        Number.isFinite(row[1]) &&
        Number.isFinite(row[2]) &&
        IS_VALUE[name](row[3]);
    const broken = tables.find(({ name, rows }) => !Array.isArray(rows) || !rows.every((row) => isRow(name, row)));
    if (broken)
        return `it is damaged (bad ${broken.name})`;
    for (const { name, rows } of tables) {
        for (const [key, at, used, value] of rows)
            ledger.merge(name, key, { at, used, value });
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/store/pack-cap.ts
/** Of all the packs that one ledger refers to. */
const MOST_STORED_BYTES = 2 * 2 ** 30;
/** Takes the least recently used packs past the cap out of the index, and those that hold nothing. */
function trimPacks(ledger, mostBytes) {
    const lastUse = new Map();
    for (const { used, value } of ledger.rows('entries').values())
        lastUse.set(value.pack, Math.max(used, lastUse.get(value.pack) ?? 0));
    const kept = new Set();
    let total = 0;
    for (const [name] of [...lastUse].sort(([, a], [, b]) => b - a)) {
        const size = ledger.get('packs', name) ?? 0;
        total += size;
        if (size > 0 && total <= mostBytes)
            kept.add(name);
    }
    const dropped = new Set([...ledger.rows('packs').keys()].filter((name) => !kept.has(name)));
    // The mark on a lost pack stays, to overrule the ledgers that still list it.
    for (const name of dropped)
        if (ledger.get('packs', name) !== 0)
            ledger.drop('packs', name);
    for (const [id, { value }] of ledger.rows('entries'))
        if (!kept.has(value.pack))
            ledger.drop('entries', id);
    for (const [key, { value }] of ledger.rows('makes'))
        if (value.length > 0 && !value.some((id) => ledger.get('entries', id)))
            ledger.drop('makes', key);
    return { kept, dropped };
}

;// CONCATENATED MODULE: ./src/store/store.ts

/** The store has given up for this job. Every later call fails with the same message. */
class StoreOff extends Error {
}
/** The same text for all that a store's giving up causes, so that it can be shown once. */
function warningFor(error, consequence) {
    return error instanceof StoreOff ? error.message : `${consequence}: ${messageOf(error)}`;
}

;// CONCATENATED MODULE: ./src/store/ledger-store.ts





/** The ledger of one scope. A fault of the store costs time and a warning, never the run. */
class LedgerStore {
    family;
    traffic = { restoredBytes: 0, storedBytes: 0 };
    #store;
    #warn;
    /** Digests of the entries that have been read or written. */
    #met = new Set();
    constructor(store, scope, warn) {
        this.#store = store;
        this.family = `ledger-${digestOf([scope])}`;
        this.#warn = warn;
    }
    async load() {
        try {
            return await this.#readNew();
        }
        catch (error) {
            this.#warn(warningFor(error, 'The ledger cannot be read, so more will run'));
            return new Ledger();
        }
    }
    /** @param mostBytes The cap on the packs that it refers to. */
    async save(ledger, mostBytes = MOST_STORED_BYTES) {
        if (!ledger.changed || this.#store.readOnly !== undefined)
            return;
        try {
            // What others saved meanwhile goes in too, so that the next reader has one entry to fetch.
            const news = await this.#readNew();
            for (const name of TABLE_NAMES)
                for (const [key, row] of news.rows(name))
                    ledger.merge(name, key, row);
            ledger.prune();
            const { kept, dropped } = trimPacks(ledger, mostBytes);
            const data = encodeLedger(ledger);
            await this.#store.write(this.family, data);
            this.#met.add(digestOfBytes(data));
            this.traffic.storedBytes += data.length;
            await this.#store.sweepPacks(this.family, kept, dropped);
        }
        catch (error) {
            this.#warn(warningFor(error, "The ledger cannot be saved, so the next run will repeat this one's work"));
        }
    }
    async #readNew() {
        const ledger = new Ledger();
        let problem;
        for (const data of await this.#store.read(this.family)) {
            const digest = digestOfBytes(data);
            if (this.#met.has(digest))
                continue;
            this.#met.add(digest);
            this.traffic.restoredBytes += data.length;
            problem ??= mergeStored(ledger, data);
        }
        if (problem === undefined)
            return ledger;
        // The lost part may hold a failure that overrules a pass in the rest.
        this.#warn(`The stored ledger is not used, because ${problem}. This run starts a new one.`);
        return new Ledger();
    }
}

;// CONCATENATED MODULE: ./src/store/demand.ts
const SAMPLE = 64;
const EVERY_JOB = (1n << BigInt(SAMPLE)) - 1n;
/** @param tasks Each after all that it depends on. */
function demandsOf(tasks, placeOf) {
    const places = tasks.map((task) => ({ task, ...placeOf(task) }));
    const projects = [...new Set(places.flatMap(({ project }) => project ?? []))];
    // In a small build, a project has several bits.
    const bits = new Map();
    for (let bit = 0; bit < SAMPLE && projects.length > 0; bit++) {
        const project = projects[Math.floor((bit * projects.length) / SAMPLE)];
        bits.set(project, (bits.get(project) ?? 0n) | (1n << BigInt(bit)));
    }
    const affected = new Map();
    for (const { task, before, project } of places)
        affected.set(task, before.reduce((all, other) => all | (affected.get(other) ?? 0n), bits.get(project) ?? 0n));
    const demands = new Map();
    for (const { task, before, project } of places.toReversed()) {
        const demand = (demands.get(task) ?? 0n) | (project === undefined ? 0n : (affected.get(task) ?? 0n));
        demands.set(task, demand);
        for (const other of before)
            demands.set(other, (demands.get(other) ?? 0n) | demand);
    }
    return demands;
}
/** The share of jobs that need it. None is taken to be needed never. */
function shareOf(demand) {
    return Math.max(1, bitsIn(Number(demand >> 32n)) + bitsIn(Number(BigInt.asUintN(32, demand)))) / SAMPLE;
}
function bitsIn(word) {
    let count = 0;
    for (let rest = word; rest !== 0; rest &= rest - 1)
        count++;
    return count;
}

;// CONCATENATED MODULE: ./src/store/gradle-entry.ts

/** An entry is a gzipped tar whose first file, METADATA, is a short list of Java properties. */
const HEAD_BYTES = 4096;
/** The work that made a build cache entry. For a task, that is its path within its own build. */
function identityOf(entry) {
    try {
        const head = (0,external_node_zlib_namespaceObject.gunzipSync)(entry.subarray(0, HEAD_BYTES), { finishFlush: external_node_zlib_namespaceObject.constants.Z_SYNC_FLUSH });
        return /^identity=(.*)$/m
            .exec(head.toString('latin1', 0, HEAD_BYTES))?.[1]
            ?.replace(/\\(?:u([0-9a-fA-F]{4})|(.))/g, (_, code, plain) => code === undefined ? plain : String.fromCharCode(parseInt(code, 16)));
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/store/outputs.ts






/** Stands for the work that precedes any task graph: plugin builds and compiled scripts. */
const CONFIGURATION = { id: '', key: undefined, lineage: 'configuration', demand: EVERY_JOB };
/** Gradle does not tell which of these it used, so the oldest make way. */
const MOST_CONFIGURATION_ENTRIES = 200;
const outputs_keyOf = (maker) => maker.key ?? maker.lineage;
/**
 * Fills the folder of Gradle's local build cache, and learns from it which task made which entry. Gradle
 * gets only the entries that were asked for, and still decides by its own key whether one fits.
 */
class Outputs {
    #folder;
    #ledger;
    #packs;
    /** The names in the folder. */
    #present = new Set();
    /** By key: the entries that were put in the folder, and those that proved to be the task's. */
    #offered = new Map();
    #made = new Map();
    constructor(folder, ledger, packs) {
        this.#folder = folder;
        this.#ledger = ledger;
        this.#packs = packs;
    }
    async clear() {
        await (0,promises_namespaceObject.rm)(this.#folder, { recursive: true, force: true, maxRetries: 3 });
        await (0,promises_namespaceObject.mkdir)(this.#folder, { recursive: true });
    }
    async restore(makers) {
        const wanted = makers
            .filter((maker) => !this.#offered.has(outputs_keyOf(maker)))
            .map((maker) => ({ maker, ids: this.#stored(maker.key) ?? this.#stored(maker.lineage) ?? [] }));
        await this.#packs.fetch(wanted.flatMap(({ ids }) => ids));
        for (const { maker, ids } of wanted) {
            for (const id of ids)
                await this.#stage(id);
            this.#offered.set(outputs_keyOf(maker), ids);
        }
    }
    /** Takes in what an invocation left in the folder. */
    async collect(executed, hits) {
        const found = await this.#newEntries();
        const makers = [...executed, ...hits];
        const ids = new Set(makers.map(({ id }) => id));
        // An entry names its task without the path of the included build, if any.
        const unclaimed = [...found].filter(([identity, entries]) => entries.length > 1 || !ids.has(identity));
        for (const maker of makers) {
            const made = found.get(maker.id) ??
                unclaimed.flatMap(([identity, entries]) => (identity && maker.id.endsWith(identity) ? entries : []));
            if (made.length > 0)
                this.#made.set(outputs_keyOf(maker), made);
        }
        for (const key of hits.map(outputs_keyOf))
            getOrAdd(this.#made, key, () => this.#offered.get(key) ?? []);
        for (const key of executed.map(outputs_keyOf))
            getOrAdd(this.#made, key, () => []);
    }
    /** Takes in what configuring the build left in the folder. */
    async collectConfiguration() {
        const found = await this.#newEntries();
        const key = outputs_keyOf(CONFIGURATION);
        if (found.size === 0)
            return;
        const ids = [...found.values()].flat();
        for (const id of this.#made.get(key) ?? this.#offered.get(key) ?? []) {
            const path = this.#packs.pathOf(id);
            if (path === undefined)
                continue;
            // Two plugin builds may have tasks of one name, so the entry before the latest is kept too.
            const identity = identityOf(await (0,promises_namespaceObject.readFile)(path)) ?? '';
            if (getOrAdd(found, identity, () => []).push(id) <= 2)
                ids.push(id);
        }
        this.#made.set(key, ids.slice(0, MOST_CONFIGURATION_ENTRIES));
    }
    /**
     * Notes the entries of these tasks as used, whether they ran or not: a skipped task is needed again as
     * soon as something after it changes. Resolves once the new ones are stored and in the index.
     *
     * @param compact False for jobs that run side by side, which would all rewrite the same packs.
     */
    async save(makers, now, compact = true) {
        const live = new Map();
        for (const maker of [CONFIGURATION, ...makers]) {
            const own = this.#made.get(outputs_keyOf(maker)) ?? this.#stored(maker.key);
            if (own)
                for (const key of new Set([outputs_keyOf(maker), maker.lineage]))
                    this.#point(key, own, now);
            else
                this.#ledger.touch('makes', maker.lineage, now);
            for (const id of own ?? this.#stored(maker.lineage) ?? [])
                live.set(id, maker.demand | (live.get(id) ?? 0n));
        }
        for (const id of live.keys()) {
            this.#ledger.touch('entries', id, now);
            this.#ledger.touch('packs', this.#ledger.get('entries', id)?.pack ?? '', now);
        }
        await this.#packs.save(compact ? live : new Map([...live].filter(([id]) => !this.#packs.isStored(id))), now);
    }
    #stored(key) {
        const ids = this.#ledger.get('makes', key)?.filter((id) => this.#packs.isStored(id));
        return ids?.length ? ids : undefined;
    }
    #point(key, ids, now) {
        if ((this.#ledger.get('makes', key) ?? []).join() === ids.join())
            this.#ledger.touch('makes', key, now);
        else
            this.#ledger.set('makes', key, ids, now);
    }
    async #stage(id) {
        const [name, path] = [entryNameOf(id), this.#packs.pathOf(id)];
        if (path === undefined || this.#present.has(name))
            return;
        // Half an entry would fail the build.
        const draft = (0,external_node_path_namespaceObject.join)(this.#folder, `${name}.draft`);
        await (0,promises_namespaceObject.copyFile)(path, draft);
        await (0,promises_namespaceObject.rename)(draft, (0,external_node_path_namespaceObject.join)(this.#folder, name));
        this.#present.add(name);
    }
    /** Their ids, by identity. */
    async #newEntries() {
        const found = new Map();
        for (const name of await (0,promises_namespaceObject.readdir)(this.#folder).catch(() => [])) {
            if (!ENTRY_NAME.test(name) || this.#present.has(name))
                continue;
            this.#present.add(name);
            const path = (0,external_node_path_namespaceObject.join)(this.#folder, name);
            const data = await (0,promises_namespaceObject.readFile)(path);
            const id = entryId(name, data);
            this.#packs.add(id, path, data.length);
            getOrAdd(found, identityOf(data) ?? '', () => []).push(id);
        }
        return found;
    }
}

;// CONCATENATED MODULE: ./src/store/pack-layout.ts
// Which entries go into which pack. A job downloads whole packs, so entries that the same jobs need belong
// together, and a pack is rewritten when that saves later jobs more than it costs this one.


/** A pack is held in memory, and has to be transferred before the service is taken for dead. */
const MOST_PACK_BYTES = 128 * 2 ** 20;
/** With the ledger, a job makes five uploads. */
const MOST_NEW_PACKS = 4;
/** With the ledgers of a pull request and of its base, a job that needs everything makes ten downloads. */
const MOST_LIVE_PACKS = 8;
/** What one more download is taken to cost, so that a small build has one pack. */
const ROUND_TRIP_BYTES = 16 * 2 ** 10;
/** Over how many jobs a rewrite has to pay. */
const JOBS_AHEAD = 20;
/** The most groups that are compared pair by pair, and the most pieces that a pack may be cut into. */
const GROUPS_COMPARED = 24;
const PIECES = 6;
const sizeOf = (parts) => sum(parts.map(({ size }) => size));
const demandOf = (parts) => parts.reduce((all, { demand }) => all | demand, 0n);
const burdenOf = (size, demand) => JOBS_AHEAD * shareOf(demand) * (size + ROUND_TRIP_BYTES);
/**
 * The packs to write: the new entries, and the current ones of the packs that are best rewritten. What finds
 * no room is made again by a later job, and saved then.
 *
 * @param live The entries of the tasks as they now are.
 */
function pack_layout_layOut(live) {
    const byPack = collections_groupBy(live.filter(({ size }) => size <= MOST_PACK_BYTES), ({ pack }) => pack?.name);
    if (!byPack.has(undefined))
        return [];
    const piecesOf = (entries, most) => gather(entries.map((entry) => ({ entries: [entry], size: entry.size, demand: entry.demand })), most);
    const moving = piecesOf(byPack.get(undefined) ?? [], 2 * PIECES);
    const price = (pack) => sizeOf(pack.pieces) + pack.toFetch;
    const packs = [...byPack.values()]
        .flatMap((entries) => {
        const pack = entries[0]?.pack;
        if (!pack)
            return [];
        return {
            pieces: piecesOf(entries, PIECES),
            burden: burdenOf(pack.size, demandOf(entries)),
            toFetch: pack.atHand ? 0 : pack.size,
        };
    })
        .sort((a, b) => price(a) - price(b));
    // Jobs that ran side by side leave more packs than are worth weighing, and the smallest have to go anyway.
    while (packs.length > MOST_LIVE_PACKS &&
        sizeOf([...moving, ...(packs[0]?.pieces ?? [])]) <= MOST_PACK_BYTES)
        moving.push(...(packs.shift()?.pieces ?? []));
    const options = subsets(packs.slice(0, MOST_LIVE_PACKS), MOST_NEW_PACKS).map((rewritten) => {
        const room = MOST_LIVE_PACKS - packs.length + rewritten.length;
        const groups = gather([...moving, ...rewritten.flatMap(({ pieces }) => pieces)], Math.min(MOST_NEW_PACKS, room));
        const cost = sum(groups.map(({ size, demand }) => size + burdenOf(size, demand))) +
            sum(rewritten.map(({ burden, toFetch }) => toFetch - burden));
        return {
            groups,
            cost,
            unsaved: sizeOf(groups.slice(MOST_NEW_PACKS)),
            excess: Math.max(0, groups.length - room),
        };
    });
    const [best] = options.sort((a, b) => a.unsaved - b.unsaved || a.excess - b.excess || a.cost - b.cost);
    return best?.groups.slice(0, MOST_NEW_PACKS).map(({ entries }) => entries) ?? [];
}
/** Joins groups until there are few enough and no join pays, as far as the size of a pack allows. */
function gather(parts, most) {
    const groups = [];
    const full = [];
    for (const part of parts) {
        groups.push(part);
        if (groups.length > GROUPS_COMPARED && !joinBest(groups, Infinity))
            full.push(...groups.splice(0, 1));
    }
    while (joinBest(groups, full.length + groups.length > most ? Infinity : 0))
        ;
    return [...full, ...groups].sort((a, b) => b.size - a.size);
}
/** Joins the two groups that lose least by it, if that is less than the limit. */
function joinBest(groups, limit) {
    const burdens = groups.map(({ size, demand }) => burdenOf(size, demand));
    let [least, pair] = [limit, []];
    groups.forEach((a, i) => {
        groups.slice(0, i).forEach((b, j) => {
            const loss = burdenOf(a.size + b.size, a.demand | b.demand) - (burdens[i] ?? 0) - (burdens[j] ?? 0);
            if (loss < least && a.size + b.size <= MOST_PACK_BYTES)
                [least, pair] = [loss, [b, a]];
        });
    });
    if (pair.length === 0)
        return false;
    for (const group of pair)
        groups.splice(groups.indexOf(group), 1);
    groups.push({
        entries: pair.flatMap(({ entries }) => entries),
        size: sizeOf(pair),
        demand: demandOf(pair),
    });
    return true;
}
function subsets(items, most) {
    return items.reduce((found, item) => [
        ...found,
        ...found.filter(({ length }) => length < most).map((others) => [...others, item]),
    ], [[]]);
}

;// CONCATENATED MODULE: ./src/store/packs.ts




const DOWNLOADS_AT_ONCE = 4;
/** Build cache entries by id, brought from packs and put into packs. */
class Packs {
    traffic = { restoredBytes: 0, storedBytes: 0 };
    #options;
    #fetched = new Set();
    /** The entries on this machine. */
    #files = new Map();
    constructor(options) {
        this.#options = options;
    }
    /** Undefined unless the entry was fetched and found intact, or added. */
    pathOf(id) {
        return this.#files.get(id)?.path;
    }
    add(id, path, size) {
        this.#files.set(id, { path, size });
    }
    isStored(id) {
        return this.#placed(id)?.pack !== undefined;
    }
    /** Brings the packs that hold these entries. */
    async fetch(ids) {
        const names = ids.flatMap((id) => (this.#files.has(id) ? [] : (this.#placed(id)?.pack?.name ?? [])));
        const queue = [...new Set(names)].filter((name) => !this.#fetched.has(name)).values();
        const work = async () => {
            for (const name of queue)
                await this.#fetchPack(name);
        };
        // All must have ended before the caller goes on, perhaps to remove the folder.
        const results = await Promise.allSettled(Array.from({ length: DOWNLOADS_AT_ONCE }, work));
        for (const result of results)
            if (result.status === 'rejected')
                throw result.reason;
    }
    /** Stores those of the entries that are new, and compacts. */
    async save(live, now) {
        const { store, family, ledger } = this.#options;
        const layout = pack_layout_layOut([...live].flatMap(([id, demand]) => {
            const placed = this.#placed(id);
            return placed ? { ...placed, demand } : [];
        }));
        await this.fetch(layout.flat().map(({ id }) => id));
        for (const group of layout) {
            const entries = new Map();
            for (const { id } of group) {
                const path = this.pathOf(id);
                // The build may have removed or replaced the file since.
                const data = path === undefined ? undefined : await (0,promises_namespaceObject.readFile)(path).catch(() => undefined);
                if (data && isIntact(id, data))
                    entries.set(id, data);
            }
            if (entries.size === 0)
                continue;
            const [pack, data] = [newPackName(), encodePack(entries)];
            await store.writePack(family, pack, data);
            this.traffic.storedBytes += data.length;
            ledger.set('packs', pack, data.length, now);
            for (const [id, { length }] of entries)
                ledger.set('entries', id, { pack, size: length }, now);
        }
    }
    #placed(id) {
        const { ledger } = this.#options;
        const entry = ledger.get('entries', id);
        const size = ledger.get('packs', entry?.pack);
        if (entry && size)
            return {
                id,
                size: entry.size,
                pack: { name: entry.pack, size, atHand: this.#fetched.has(entry.pack) },
            };
        const file = this.#files.get(id);
        return file && { id, size: file.size, pack: undefined };
    }
    async #fetchPack(name) {
        const { store, family, ledger, scratch, warn } = this.#options;
        this.#fetched.add(name);
        const data = await store.readPack(family, name);
        this.traffic.restoredBytes += data?.length ?? 0;
        const entries = data ? decodePack(data) : 'it is no longer in the store';
        if (typeof entries === 'string') {
            warn(`A pack of task outputs is not used, because ${entries}. Its tasks will execute again.`);
            ledger.set('packs', name, 0, Date.now());
            return;
        }
        const folder = (0,external_node_path_namespaceObject.join)(scratch, `pack-${name}`);
        await (0,promises_namespaceObject.mkdir)(folder, { recursive: true });
        for (const [id, bytes] of entries) {
            await (0,promises_namespaceObject.writeFile)((0,external_node_path_namespaceObject.join)(folder, id), bytes);
            this.add(id, (0,external_node_path_namespaceObject.join)(folder, id), bytes.length);
        }
    }
}

;// CONCATENATED MODULE: ./src/pipeline/makers.ts



/** A task that cannot be judged by its inputs is left out, and so is never restored. */
function makersOf(keys) {
    const { graph } = keys;
    const demands = demandsOf(graph.tasks, (task) => ({
        before: graph.upstream(task),
        project: hasActions(task) ? task.projectDir : undefined,
    }));
    return graph.tasks
        .filter((task) => task.kind === 'output' && !keys.of(task).ownUnknown)
        .map((task) => ({
        id: task.id,
        key: keys.of(task).key,
        demand: demands.get(task) ?? 0n,
        lineage: lineageOf(task, keys),
    }));
}
/**
 * Covers the task's own files, whose change rules a hit out, and what Gradle might not notice: the files that
 * no task declares, and build logic, which includes the workflow and its variables. Compilers are trusted to
 * declare their settings, so that an edit to one script does not recompile everything.
 */
function lineageOf(task, { files }) {
    const unseen = [...files.unclaimedFor(task), ...(task.role === 'compiles' ? [] : [files.logic])];
    return digestOf([
        task.id,
        ...files.factsOf(files.claimedBy(task)).flat(),
        ...unseen.flatMap((group) => (group.isEmpty ? [] : group.digest)),
    ]);
}

;// CONCATENATED MODULE: ./src/pipeline/caching.ts






const NOT_KEPT = {
    off: "Task outputs are not kept, because Gradle's build cache is turned off.",
    'local-off': 'Task outputs are not kept, because the build turns its local build cache off.',
    own: "Task outputs are left to Gradle's own local build cache, which this build already uses.",
};
/** The ledger and the task outputs of one invocation: what is restored when, and what that cost. */
class Caching {
    ledger;
    #options;
    #ledgers;
    #packs;
    #outputs;
    #warn;
    /** Undefined if the user has turned it off, or Gradle did not tell. */
    #state;
    #spentMs = 0;
    #makers = new Map();
    constructor(options, ledgers, ledger, warn) {
        const { host, mode, commandLine, folder, scratch } = options;
        this.ledger = ledger;
        this.#options = options;
        this.#ledgers = ledgers;
        this.#warn = warn;
        this.#packs = new Packs({ store: host.store, family: ledgers.family, ledger, scratch, warn });
        this.#outputs = new Outputs(folder, ledger, this.#packs);
        if (mode !== 'off')
            this.#state = { use: commandLine.refusesCache ? 'off' : 'ours', remote: false };
    }
    static async open(options) {
        const startedAt = Date.now();
        const { store, progress, signal } = options.host;
        const warned = new Set();
        const warn = (text) => {
            if (!warned.has(text) && !signal.aborted)
                progress.warn(text);
            warned.add(text);
        };
        const ledgers = new LedgerStore(store, options.scope, warn);
        const caching = new Caching(options, ledgers, await ledgers.load(), warn);
        caching.#spentMs = Date.now() - startedAt;
        // What an earlier run left was made with other undeclared files, or is only half there.
        if (!(await caching.#guarded(() => caching.#outputs.clear())))
            caching.#state = undefined;
        return caching;
    }
    /** Where Gradle is to keep its local build cache, if that is up to Ripple. */
    get folder() {
        return this.#state?.use === 'ours' ? this.#options.folder : undefined;
    }
    /** Gradle gets no cached output but those that Ripple offers it. */
    get isOnlyCache() {
        return this.#state?.use === 'ours' && !this.#state.remote;
    }
    /** Reads the model of the working tree, which also settles whose build cache is used. */
    async readModel(build) {
        await this.#guarded(() => this.#outputs.restore([CONFIGURATION]));
        const read = await build.readModel();
        if (this.folder !== undefined)
            this.#state = read.kind === 'model' ? build.cacheState : undefined;
        await this.#guarded(() => this.#outputs.collectConfiguration());
        return read;
    }
    /** Restores for the tasks that the orders leave in, has them run, and takes in what they made. */
    async around(keys, orders, execute) {
        if (!keys || this.folder === undefined)
            return execute();
        const [skipped, forced] = [new Set(orders.skipped), new Set(orders.forced)];
        const makers = this.#makersOf(keys).filter(({ id }) => !skipped.has(id));
        if (!this.#options.commandLine.reruns)
            await this.#guarded(() => this.#outputs.restore(makers.filter(({ id }) => !forced.has(id))));
        const execution = await execute();
        const outcomes = new Map(execution.events.flatMap((event) => (event.event === 'finish' ? [[event.task, event.outcome]] : [])));
        const thatWere = (outcome) => makers.filter(({ id }) => outcomes.get(id) === outcome);
        await this.#guarded(() => this.#outputs.collect(thatWere('executed'), thatWere('from-cache')));
        return execution;
    }
    /** Uploads packs. Later runs find them once the ledger, which holds their index, is saved. */
    async saveOutputs(keys, compact) {
        const { host, mode } = this.#options;
        if (mode === 'auto' && host.store.readOnly === undefined)
            await this.#guarded(() => this.#outputs.save(this.#makersOf(keys), Date.now(), compact));
    }
    async saveLedger() {
        const { host } = this.#options;
        host.signal.throwIfAborted();
        const startedAt = Date.now();
        await this.#ledgers.save(this.ledger);
        this.#spentMs += Date.now() - startedAt;
        host.signal.throwIfAborted();
    }
    get notes() {
        const { readOnly } = this.#options.host.store;
        const state = this.#state;
        return [
            ...(state && state.use !== 'ours' ? [NOT_KEPT[state.use]] : []),
            ...(state?.remote ? ['The build has a remote build cache of its own, which is left as it is.'] : []),
            ...(readOnly === undefined ? [] : [`Nothing is saved for later runs, because ${readOnly}.`]),
        ];
    }
    reportOn(verdict) {
        if (this.folder === undefined)
            return undefined;
        const hits = verdict.tasks.filter(({ outcome }) => outcome === 'from-cache');
        const traffic = [this.#ledgers.traffic, this.#packs.traffic];
        return {
            hits: hits.length,
            restoredBytes: sum(traffic.map((each) => each.restoredBytes)),
            storedBytes: sum(traffic.map((each) => each.storedBytes)),
            spentMs: this.#spentMs,
            savedMs: sum(hits.map(({ id }) => this.ledger.get('timings', id) ?? 0)),
        };
    }
    #makersOf(keys) {
        return getOrAdd(this.#makers, keys, () => makersOf(keys));
    }
    /** Whether the work on task outputs was done. A fault costs a warning, never the run. */
    async #guarded(work) {
        if (this.folder === undefined)
            return true;
        const startedAt = Date.now();
        try {
            await work();
            return true;
        }
        catch (error) {
            this.#options.host.signal.throwIfAborted();
            this.#warn(warningFor(error, 'Task outputs cannot be restored or saved, so more will execute'));
            return false;
        }
        finally {
            this.#spentMs += Date.now() - startedAt;
        }
    }
}

;// CONCATENATED MODULE: ./src/store/disk.ts


/** Makes a folder that git passes over. In a working tree, our files would count as changes. */
async function makeOwnFolder(folder) {
    await (0,promises_namespaceObject.mkdir)(folder, { recursive: true });
    const file = (0,external_node_path_namespaceObject.join)(folder, '.gitignore');
    // A full disk leaves an empty one.
    if (!(await (0,promises_namespaceObject.stat)(file).catch(() => undefined))?.size)
        await (0,promises_namespaceObject.writeFile)(file, '*\n');
}
/** On the disk where a path is or would be. Infinite if the system does not tell. */
async function freeBytes(path) {
    const disk = await (0,promises_namespaceObject.statfs)(path).catch(() => undefined);
    if (disk)
        return disk.blocks > 0 ? disk.bavail * disk.bsize : Infinity;
    return (0,external_node_path_namespaceObject.dirname)(path) === path ? Infinity : freeBytes((0,external_node_path_namespaceObject.dirname)(path));
}

;// CONCATENATED MODULE: ./src/store/claim.ts




const MARK = '.pid-';
/**
 * Takes a folder for this process, and resolves to the function that removes it and gives it up. Undefined if
 * another process has it, or it cannot be had. Two that ask at once may both be refused, but never both served.
 */
async function claimFolder(folder) {
    const [parent, prefix] = [(0,external_node_path_namespaceObject.dirname)(folder), (0,external_node_path_namespaceObject.basename)(folder) + MARK];
    const mark = (0,external_node_path_namespaceObject.join)(parent, prefix + OWNER);
    try {
        await makeOwnFolder(parent);
        await (0,promises_namespaceObject.writeFile)(mark, '');
        const others = (await (0,promises_namespaceObject.readdir)(parent)).filter((name) => name.startsWith(prefix) && name !== prefix + OWNER);
        if ((await Promise.all(others.map((name) => isStale(parent, name)))).every(Boolean)) {
            for (const name of others)
                await discard((0,external_node_path_namespaceObject.join)(parent, name));
            return async () => {
                await discard(folder);
                await discard(mark);
            };
        }
    }
    catch {
        // The caller has another folder to fall back on.
    }
    await discard(mark);
    return undefined;
}
/** Removes the folders that killed processes had claimed, also for checkouts that never run again. */
async function sweepClaims(parent) {
    for (const name of await (0,promises_namespaceObject.readdir)(parent).catch(() => [])) {
        if (name.indexOf(MARK) <= 0 || !(await isStale(parent, name)))
            continue;
        const release = await claimFolder((0,external_node_path_namespaceObject.join)(parent, name.slice(0, name.indexOf(MARK))));
        await release?.();
    }
}
function isStale(parent, mark) {
    return isAbandoned((0,external_node_path_namespaceObject.join)(parent, mark), mark.slice(mark.indexOf(MARK) + MARK.length));
}

;// CONCATENATED MODULE: ./src/pipeline/scratch.ts
// The folders that last as long as a run.







const SCRATCH = /^ripple-run-(\d+-[0-9a-f]{8})-\w{6}$/;
/** With less than this free, a failure is put down to the disk. */
const FULL_BYTES = 1 << 20;
/** Gradle fails a task whose outputs it cannot put into its cache. */
const CACHE_ROOM_BYTES = 256 << 20;
const FIX = `Free some space, or set ${process.platform === 'win32' ? 'TEMP' : 'TMPDIR'} to another folder.`;
/** Gives the work a private folder. It also removes those of runs that were killed. */
async function withScratch(host, work) {
    let parent = (0,external_node_os_namespaceObject.tmpdir)();
    let scratch;
    const full = () => `The disk of the temporary folder ${parent} is full`;
    const isFull = async () => (await freeBytes(parent)) < FULL_BYTES;
    try {
        try {
            parent = await (0,promises_namespaceObject.realpath)(parent);
            if (!javaCanName(parent, host.env))
                parent = await (0,promises_namespaceObject.realpath)('/tmp');
            await sweep(parent);
            scratch = await (0,promises_namespaceObject.mkdtemp)((0,external_node_path_namespaceObject.join)(parent, `ripple-run-${OWNER}-`));
            await makeOwnFolder(scratch);
        }
        catch (error) {
            throw new UsageError(`Cannot write to the temporary folder (${messageOf(error)}). ${FIX}`);
        }
        const result = await work(scratch);
        if (await isFull())
            host.progress.warn(`${full()}, which may be the cause of a failure. ${FIX}`);
        return result;
    }
    catch (error) {
        // Files that Gradle could only half write fail in all sorts of ways.
        if (!host.signal.aborted && (await isFull()))
            throw new UsageError(`${full()}. ${FIX}`);
        if (['ENOSPC', 'EDQUOT'].includes(codeOf(error) ?? ''))
            throw new UsageError(`A disk is full (${messageOf(error)}). ${FIX}`);
        throw error;
    }
    finally {
        if (scratch !== undefined)
            await discard(scratch);
    }
}
/** Claims a folder for Gradle's build cache, if Gradle can use it. Resolves to the function that gives it up. */
async function claimForGradle(folder, env) {
    await sweepClaims((0,external_node_path_namespaceObject.dirname)(folder));
    const usable = javaCanName(folder, env) && (await freeBytes(folder)) >= CACHE_ROOM_BYTES;
    return usable ? claimFolder(folder) : undefined;
}
/** On Linux, Java encodes the names of files as the locale says, and that of a bare container is ASCII. */
function javaCanName(path, env) {
    const locale = [env.LC_ALL, env.LC_CTYPE, env.LANG].find(Boolean) ?? '';
    return process.platform !== 'linux' || /utf-?8/i.test(locale) || /^[ -~]*$/.test(path);
}
async function sweep(parent) {
    for (const name of await (0,promises_namespaceObject.readdir)(parent).catch(() => [])) {
        const [path, owner] = [(0,external_node_path_namespaceObject.join)(parent, name), SCRATCH.exec(name)?.[1]];
        if (owner !== undefined && (await isAbandoned(path, owner)))
            await discard(path);
    }
}

;// CONCATENATED MODULE: ./src/pipeline/session.ts











/** @param planDir The folder of a written plan, whose files are no part of the working tree. */
function withSession(request, host, work, planDir) {
    return withScratch(host, (scratch) => inScratch(scratch, request, host, work, planDir));
}
async function inScratch(scratch, request, host, work, planDir) {
    const startedAt = Date.now();
    const commandLine = new CommandLine([...request.tasks, ...request.arguments]);
    const root = await findRoot(request.directory);
    const directory = (0,external_node_path_namespaceObject.relative)(root, await (0,promises_namespaceObject.realpath)(request.directory));
    const log = host.log ?? (0,external_node_path_namespaceObject.join)(scratch, 'gradle.log');
    // A path that changed from run to run would defeat Gradle's configuration cache.
    const steady = (0,external_node_path_namespaceObject.join)(host.store.workFolder, `build-cache-${digestOf([root, directory])}`);
    const release = request.cache === 'off' ? undefined : await claimForGradle(steady, host.env);
    const folder = release ? steady : (0,external_node_path_namespaceObject.join)(scratch, 'build-cache');
    try {
        const caching = await Caching.open({
            host,
            mode: request.cache,
            commandLine,
            // Two builds in one repository can have tasks of the same name.
            scope: `${request.scope}\n${directory.replaceAll('\\', '/')}`,
            folder,
            scratch,
        });
        return await work({
            log,
            request,
            host,
            startedAt,
            root,
            scratch,
            commandLine,
            ledger: caching.ledger,
            caching,
            mask: maskFor([...request.tasks, ...request.arguments], host.env),
            snapshot: async () => {
                const snapshot = await takeSnapshot(root);
                return planDir === undefined ? snapshot : withoutPlanFiles(snapshot, root, planDir);
            },
            buildIn: (at) => new Build({
                root: at,
                directory: (0,external_node_path_namespaceObject.resolve)(at, directory),
                executable: request.gradle,
                commandLine,
                scratch,
                cache: caching.folder === undefined ? undefined : { folder, yields: host.terminal === true },
                env: host.env,
                signal: host.signal,
                log: at === root ? log : (0,external_node_path_namespaceObject.join)(scratch, 'base.log'),
            }),
            coverageOf: (tree) => digestOf([tree, ...request.tasks, ...Object.entries(commandLine.settings).flat()]),
        });
    }
    finally {
        await host.store.close().finally(release);
    }
}

;// CONCATENATED MODULE: ./src/shard/pack.ts
// Bin packing in which items share set-up: a bin pays for each step of set-up once.

const aloneMs = (item) => item.ms + sum(item.setUp.map(({ ms }) => ms));
/** Fills at most `count` bins up to `capacity`, in the order given. Undefined if an item is left over. */
function pack(items, count, capacity) {
    const bins = Array.from({ length: count }, () => ({ ms: 0, items: [], steps: new Set() }));
    const homes = new Map();
    let last;
    for (const item of items) {
        const ready = getOrAdd(homes, item.setUp, () => []);
        const room = capacity - item.ms;
        // Most items fit where the one before them went, which spares a search through the full bins.
        let bin = last?.setUp === item.setUp && last.bin.ms <= room ? last.bin : ready.find(({ ms }) => ms <= room);
        if (!bin) {
            bin = setUpIn(bins, item.setUp, room);
            if (!bin)
                return undefined;
            ready.push(bin);
        }
        bin.ms += item.ms;
        bin.items.push(item);
        last = { bin, setUp: item.setUp };
    }
    return bins.filter((bin) => bin.items.length > 0);
}
/** Takes the bin that has most room left afterwards, so that the set-up is repeated least. */
function setUpIn(bins, setUp, room) {
    let best;
    let bestMs = Infinity;
    for (const bin of bins) {
        let { ms } = bin;
        for (const step of setUp) {
            if (ms >= bestMs || ms > room)
                break;
            if (!bin.steps.has(step))
                ms += step.ms;
        }
        if (ms < bestMs && ms <= room)
            [best, bestMs] = [bin, ms];
        // Bins are taken in order, so all that follow are empty too.
        if (bin.items.length === 0)
            break;
    }
    if (!best)
        return undefined;
    best.ms = bestMs;
    for (const step of setUp)
        best.steps.add(step);
    return best;
}

;// CONCATENATED MODULE: ./src/shard/balance.ts
// Chooses the number of jobs, and makes the longest as short as it can.


/** Timings are far less exact than this. */
const PRECISION = 0.002;
/** Items above such a part of a bin go first, and the rest stay with their set-up. None is always best. */
const LARGE_PARTS = [0.3, 0.05, 0];
/** Bounds the search for the number of jobs on a large plan, in items packed. */
const EFFORT = 40_000;
const LEAST_TRIES = 3;
/** In a plan this small it matters which tasks meet in a job, and there is time to try several orders. */
const FEW_ITEMS = 1000;
const MOST_TURNS = 4;
const longestOf = (bins) => Math.max(...bins.map(({ ms }) => ms));
/** @param priceMs What a job must take off the longest one to be worth having. */
function balance(items, most, priceMs) {
    if (items.length === 0)
        return [];
    const sorted = items.toSorted((a, b) => b.ms - a.ms);
    const families = [...collections_groupBy(sorted, (item) => item.setUp).values()];
    const steps = new Set(families.flatMap(([first]) => first?.setUp ?? []));
    const totalMs = sum([...steps, ...items].map(({ ms }) => ms));
    const unitMs = families.reduce((ms, [first]) => Math.max(ms, first ? aloneMs(first) : 0), 0);
    const bound = (count, workMs) => Math.max(workMs / count, unitMs);
    const groupings = (items.length <= FEW_ITEMS ? turnsOf(families) : [families]).map((each) => each.flat());
    let best = { jobs: [sorted], score: totalMs + priceMs };
    let workMs = totalMs;
    let counts = Array.from({ length: Math.min(most, items.length) - 1 }, (_, index) => index + 2);
    for (let tries = Math.max(LEAST_TRIES, EFFORT / items.length); tries > 0; tries--) {
        const hope = (count, ms) => bound(count, ms) + count * priceMs;
        const [count, ...others] = counts
            .filter((each) => hope(each, totalMs) * (1 + PRECISION) < best.score)
            .sort((a, b) => hope(a, workMs) - hope(b, workMs) || a - b);
        if (count === undefined)
            break;
        counts = others;
        const bins = tightest(sorted, groupings, count, bound(count, totalMs));
        const score = longestOf(bins) + bins.length * priceMs;
        if (score < best.score)
            best = { jobs: bins.map((bin) => bin.items), score };
        // What was repeated here is the best guess at what another number of jobs would repeat.
        workMs = sum(bins.map(({ ms }) => ms));
    }
    return best.jobs;
}
/** Searches for the least capacity at which all fits. */
function tightest(sorted, groupings, count, boundMs) {
    const orders = groupings.flatMap((grouped) => LARGE_PARTS.map((part) => [
        ...sorted.filter(({ ms }) => ms > part * boundMs),
        ...grouped.filter(({ ms }) => ms <= part * boundMs),
    ]));
    const fit = (capacity) => {
        for (const order of orders) {
            const bins = pack(order, count, capacity);
            if (bins)
                return bins;
        }
        return undefined;
    };
    let tooSmall = boundMs;
    let best = fit(boundMs);
    for (let stride = boundMs * PRECISION * 8 + 1; !best; stride *= 2) {
        best = fit(tooSmall + stride);
        if (!best)
            tooSmall += stride;
    }
    while (longestOf(best) - tooSmall > boundMs * PRECISION + 1) {
        const capacity = (tooSmall + longestOf(best)) / 2;
        const bins = fit(capacity);
        if (bins)
            best = bins;
        else
            tooSmall = capacity;
    }
    return best;
}
/** A few rotations of a list, forwards and backwards. */
function turnsOf(list) {
    const turns = list.slice(0, MOST_TURNS).map((_, at) => [...list.slice(at), ...list.slice(0, at)]);
    return list.length > 2 ? [...turns, ...turns.map((turn) => turn.toReversed())] : turns;
}

;// CONCATENATED MODULE: ./src/shard/effects.ts
// Gradle does not say whether an effect stays on the machine. Where the type does not tell, the name may.


const RELEASES_FIRST = /^(publish|deploy|release|upload|push|promote|notify|announce|send)$/;
const RELEASES_LAST = /^(publish|deploy|upload|push)$/;
const STARTS = /^(start|launch|up)$/;
const STOPS = /^(stop|kill|down|shutdown|teardown|rollback|cleanup)$/;
function effects_endsOf(task) {
    const joined = (pair) => pair.charAt(0) + pair.slice(1).toLowerCase();
    const words = wordsOf(task.name.replace(/(roll|clean|shut|tear)(Back|Up|Down)/i, joined));
    return [words[0] ?? '', words.at(-1) ?? ''];
}
/** Its effect may be seen beyond the machine, so no second job may run it. */
function releases(task) {
    if (task.role === 'ships')
        return task.kind === 'effect';
    const [first, last] = effects_endsOf(task);
    return task.role === 'other' && (RELEASES_FIRST.test(first) || RELEASES_LAST.test(last));
}
const stops = (task) => isSetUp(task) && !releases(task) && effects_endsOf(task).some((word) => STOPS.test(word));
const setsUp = (task) => isSetUp(task) && !stops(task);
const starts = (task) => setsUp(task) && effects_endsOf(task).some((word) => STARTS.test(word));

;// CONCATENATED MODULE: ./src/shard/constraints.ts
// What one task allows: to be repeated, to run beside the shards, to be split.





/**
 * Whether no second job may repeat a task.
 *
 * @param prepared What the plan has run already, which shows that it bears repeating.
 */
function runsOnce(work, task, prepared) {
    if (task.kind === 'test' || releases(task))
        return true;
    if (task.role === 'reports')
        return false;
    if (work.gates(task).length > 0)
        return true;
    const finalized = work.finalized(task);
    const takesDown = lazy(() => (isSetUp(task) || task.role === 'cleans') &&
        work.setUpOf(finalized.length > 0 ? finalized : [task]).length > 0);
    if (work.goals.making.has(task) && isSetUp(task)) {
        const tests = work.running.filter(({ kind }) => kind === 'test');
        return !(starts(task) && work.setUpOf(tests).includes(task)) && !(stops(task) && takesDown());
    }
    if (finalized.length === 0 || prepared.has(task) || takesDown())
        return false;
    return (finalized.length > 1 || (isSetUp(task) && !stops(task) && finalized.some(({ kind }) => kind === 'test')));
}
/** Whether a task that is bound to one job must wait for all shards. */
function comesLast(work, task, users) {
    const { graph, goals } = work;
    if (task.kind === 'test' || task.role === 'reports')
        return false;
    if (releases(task)) {
        const before = collections_closure(graph.upstream(task), (other) => graph.upstream(other));
        return goals.all.has(task) || [...before].some((other) => other.role === 'verifies' && work.runs(other));
    }
    if (stops(task) && users.length > 0)
        return false;
    if (goals.making.has(task) && task.role !== 'cleans') {
        // In `gradle test install smokeTest` the set-up is meant to wait for the first tests.
        const waits = task.requested && work.running.some((other) => other.kind === 'test' && graph.isBefore(other, task));
        const serves = isSetUp(task) && users.some((other) => other.role === 'verifies');
        return !serves || waits;
    }
    // Waiting leaves the tests free to be split, which joining them would not.
    return (work.gates(task).length > 0 &&
        !work.needs(task).some(({ kind }) => kind === 'test') &&
        work.finalized(task).length === 0);
}
function canSplit(task, planned) {
    if (!planned?.classes?.some((each) => each.run) || planned.whole !== undefined)
        return false;
    // Gradle fails a task whose filter matches nothing, but a part of a task must be allowed to be empty.
    const filters = (task.test?.namePatterns ?? []).filter((patterns) => patterns.length > 0);
    const passesFilters = (name) => filters.every((patterns) => patterns.some((pattern) => [name, simpleName(name)].some((each) => matchesWildcard(pattern, each))));
    return (filters.length === 0 ||
        planned.standing !== undefined ||
        planned.classes.some((each) => !each.run || (each.ms !== undefined && passesFilters(each.name))));
}

;// CONCATENATED MODULE: ./src/shard/units.ts
// Divides a plan into what must stay together, and what must wait for all shards.



function unitsOf(work, prepared) {
    const all = [...work.withNeeds(work.running)];
    const neededBy = inverse(all, (task) => work.needs(task));
    // Whatever needs a task that runs only once is bound to that task's job.
    const bound = collections_closure(all.filter((task) => runsOnce(work, task, prepared)), neededBy);
    const ties = (task) => [...work.needs(task), ...neededBy(task)].filter((other) => bound.has(other));
    const followers = inverse(work.graph.tasks, (task) => [
        ...work.graph.upstream(task),
        ...(bound.has(task) ? work.predecessors(task) : []),
    ]);
    const isFreeReport = (task) => task.role === 'reports' && !bound.has(task);
    const late = collections_closure(all.filter((task) => bound.has(task) && comesLast(work, task, neededBy(task))), (task) => [...(bound.has(task) ? ties(task) : neededBy(task)), ...followers(task)].filter((other) => !isFreeReport(other) && (work.runs(other) || other.kind === 'lifecycle' || bound.has(other))));
    const files = work.running.filter((task) => work.goals.making.has(task) &&
        task.kind === 'output' &&
        task.role !== 'reports' &&
        task.role !== 'cleans');
    const after = new Set([...work.running.filter((task) => late.has(task)), ...files]);
    const cleans = [...work.goals.all].filter((task) => task.role === 'cleans' &&
        (work.planned(task)?.action ?? 'skip') !== 'skip' &&
        !bound.has(task) &&
        !late.has(task));
    const everywhere = work.withNeeds(cleans);
    const early = work.running.filter((task) => bound.has(task) && !late.has(task));
    const gatedBy = inverse(early, (task) => work.gates(task));
    const covered = new Set([...work.withNeeds(after), ...everywhere]);
    const units = [];
    const notes = [];
    const add = (members, split) => {
        const tasks = work.withNeeds([...members, ...everywhere]);
        for (const task of tasks)
            covered.add(task);
        units.push({ tasks, split });
    };
    for (const task of early) {
        if (covered.has(task))
            continue;
        const group = collections_closure([task], (member) => [...ties(member), ...work.gates(member), ...gatedBy(member)]);
        add(group, group.size === 1 && canSplit(task, work.planned(task)) ? task : undefined);
        if (group.size > 1)
            notes.push(`${listed([...group])} stay in one job: they rely on each other, and cannot be repeated.`);
    }
    // The last tasks bring most others along, and a finalizer comes with the task that it finalizes.
    const free = work.running.filter((task) => !covered.has(task)).reverse();
    const finalizers = new Set(free.filter((task) => work.finalized(task).length > 0));
    for (const task of [...free.filter((each) => !finalizers.has(each)), ...finalizers])
        if (!covered.has(task))
            add([task]);
    if (units.length === 0 && after.size === 0 && work.running.length > 0)
        add([]);
    const tests = [...after].filter((task) => task.kind === 'test');
    if (tests.length > 0)
        notes.push(`The job that reports runs ${listed(tests)}, which cannot be parted from work that follows all shards.`);
    return { units, after, everywhere, notes };
}
function inverse(tasks, next) {
    const sources = new Map();
    for (const task of tasks)
        for (const other of next(task))
            getOrAdd(sources, other, () => []).push(task);
    return (task) => sources.get(task) ?? [];
}
function listed(tasks) {
    return some(tasks.map(({ id }) => id).sort(), 4);
}

;// CONCATENATED MODULE: ./src/shard/weights.ts
// What work is expected to take. A wrong guess costs time, and never changes what runs.

const UNKNOWN_CLASS_MS = 1000;
const UNKNOWN_JVM_MS = 1000;
const UNKNOWN_TEST_TASK_MS = 60_000;
const UNKNOWN_TASK_MS = 3000;
const RESTORE_MS = 200;
const totalOf = (weight) => weight.ms + sum(weight.classes.map(({ ms }) => ms));
/** @param prepared What the plan has built, so that its outputs come from the cache. */
function weigher(work, prepared) {
    const usual = median(work.running.flatMap((task) => work.planned(task)?.classes ?? [])) ?? UNKNOWN_CLASS_MS;
    const weigh = (task) => {
        const planned = work.planned(task);
        const ms = planned?.ms === undefined ? undefined : Math.max(planned.ms, 0);
        if (planned?.classes)
            return ofClasses(planned.classes, ms, usual);
        if (task.kind === 'test')
            return { ms: ms ?? UNKNOWN_TEST_TASK_MS, classes: [] };
        const guess = task.role === 'cleans' ? RESTORE_MS : UNKNOWN_TASK_MS;
        // Gradle does not cache archives and copies.
        const cached = task.kind === 'output' && prepared.has(task) && task.role !== 'ships';
        return { ms: Math.min(ms ?? guess, cached ? RESTORE_MS : Infinity), classes: [] };
    };
    const weights = new Map();
    return (task) => getOrAdd(weights, task, () => weigh(task));
}
function ofClasses(classes, taskMs, usual) {
    const guess = median(classes) ?? usual;
    const known = sum(classes.map(({ ms }) => ms ?? 0));
    // Classes that add up to more than their task took ran side by side.
    const overlapped = taskMs !== undefined && known > taskMs;
    const scale = overlapped ? taskMs / known : 1;
    return {
        ms: taskMs === undefined || overlapped || known === 0 ? UNKNOWN_JVM_MS : taskMs - known,
        classes: classes
            .filter(({ run }) => run)
            .map(({ name, ms }) => ({ name, ms: Math.max(1, Math.round((ms ?? guess) * scale)) })),
    };
}
function median(classes) {
    const known = classes.flatMap(({ ms }) => ms ?? []).sort((a, b) => a - b);
    return known[known.length >> 1];
}

;// CONCATENATED MODULE: ./src/shard/work.ts




const checks = (task) => task.role === 'verifies' || task.role === 'reports';
/** The tasks that a plan runs, and what each of them needs on its own machine. */
class Work {
    graph;
    goals;
    /** In Gradle's order. */
    running;
    #planned;
    #gates = new Map();
    #declared = new Map();
    #implied = new Map();
    constructor(graph, tasks) {
        this.graph = graph;
        this.goals = goalsOf(graph);
        this.#planned = new Map(tasks.map((task) => [task.id, task]));
        this.running = graph.tasks.filter((task) => this.runs(task));
        for (const task of graph.tasks) {
            const gates = graph
                .upstream(task)
                .flatMap((other) => (other.kind === 'test' && this.runs(other) ? other : this.gates(other)));
            this.#gates.set(task, [...new Set(gates)]);
        }
        this.#followCommandLine();
        for (const task of this.running)
            this.#followOrder(task);
        for (const task of this.running.filter(stops))
            this.#pairWithSetUp(task);
    }
    planned(task) {
        return this.#planned.get(task.id);
    }
    runs(task) {
        return this.planned(task)?.action === 'run';
    }
    /** The nearest Test tasks that run, and that must pass before this task may. */
    gates(task) {
        return this.#gates.get(task) ?? [];
    }
    /** What must be in the same job, whether before or after it. */
    needs(task) {
        return [...this.#declaredNeeds(task), ...(this.#implied.get(task) ?? [])];
    }
    withNeeds(tasks) {
        return collections_closure(tasks, (task) => this.needs(task));
    }
    /** The running tasks that a task must run after. */
    predecessors(task) {
        return this.graph
            .resolve(task.mustRunAfter)
            .flatMap((other) => (hasActions(other) ? other : nearestBefore(this.graph, other)))
            .filter((other) => other !== task && this.runs(other));
    }
    /** The running tasks of which this is a finalizer, perhaps through tasks without actions. */
    finalized(task) {
        return this.running.filter((other) => other.finalizedBy.length > 0 &&
            collections_closure(this.graph.resolve(other.finalizedBy), (each) => hasActions(each) ? [] : this.graph.resolve([...each.dependsOn, ...each.finalizedBy])).has(task));
    }
    /** The set-up among these tasks and all that comes before them. */
    setUpOf(tasks) {
        const before = collections_closure(tasks, (task) => [
            ...this.graph.upstream(task),
            ...(this.#implied.get(task) ?? []).filter((other) => this.graph.isBefore(other, task)),
        ]);
        return [...before].filter((task) => this.runs(task) && setsUp(task));
    }
    #declaredNeeds(task) {
        return getOrAdd(this.#declared, task, () => {
            // Admitting nothing but the task itself stops selection's own rule after one step.
            const asked = new Set();
            withNeeds(this.graph, new Map([[task, { kind: 'requested' }]]), (other) => {
                if (other !== task)
                    asked.add(other);
                return other === task;
            });
            return [...asked].filter((other) => other.kind === 'test' ? this.runs(other) : this.planned(other)?.reason.kind !== 'blocked');
        });
    }
    #imply(task, needs) {
        getOrAdd(this.#implied, task, () => []).push(...needs);
    }
    /** In `gradle migrate test`, only the order of the words says that the tests need the migration. */
    #followCommandLine() {
        const earlier = new Set();
        const effects = [];
        for (const entry of this.graph.tasks.filter((task) => task.requested)) {
            const brought = collections_closure(earlier.has(entry) ? [] : [entry], (task) => this.graph.resolve([...task.dependsOn, ...task.finalizedBy]).filter((other) => !earlier.has(other)));
            for (const task of brought) {
                earlier.add(task);
                if (this.runs(task) && task.role !== 'cleans')
                    this.#imply(task, effects);
            }
            const made = [...goalsOf(this.graph, [entry]).making];
            effects.push(...made.filter((task) => this.runs(task) && task.kind === 'effect' && task.role !== 'cleans' && !checks(task)));
        }
    }
    /** An order may stand for a need that the build does not declare. It never adds a task to the plan. */
    #followOrder(task) {
        if (task.role === 'reports')
            for (const test of this.gates(task))
                this.#imply(test, [task]);
        // On another machine, a check of the tests' results would find none, and might pass.
        const mayJudge = (task.kind === 'effect' || task.unknown !== undefined) &&
            task.kind !== 'test' &&
            (task.role === 'verifies' || task.role === 'other') &&
            !releases(task) &&
            !stops(task);
        if (mayJudge && task.role === 'verifies')
            this.#imply(task, this.gates(task));
        const leavesTraces = (other) => !checks(other) || (other.kind === 'effect' && !releases(task));
        const predecessors = this.predecessors(task);
        this.#imply(task, predecessors.filter((other) => (other.kind === 'test' ? mayJudge : leavesTraces(other))));
        if (task.role === 'reports')
            for (const test of predecessors.filter(({ kind }) => kind === 'test'))
                this.#imply(test, [task]);
        if (task.kind === 'test')
            this.#imply(task, this.graph.finalizedBy(task).filter((other) => this.runs(other) && !checks(other)));
    }
    /** A tear-down that is no finalizer still belongs wherever its set-up is. */
    #pairWithSetUp(tearDown) {
        if (this.finalized(tearDown).length > 0)
            return;
        const named = this.setUpOf([...this.graph.upstream(tearDown), ...this.predecessors(tearDown)]);
        const guessed = this.goals.all.has(tearDown)
            ? this.running.filter((task) => setsUp(task) && this.graph.isBefore(task, tearDown))
            : [];
        const setUp = named.length > 0 ? named : guessed;
        this.#imply(tearDown, setUp);
        for (const task of setUp)
            this.#imply(task, [tearDown]);
    }
}

;// CONCATENATED MODULE: ./src/shard/shard-plan.ts






/** Timings vary, so a job must save this many times its start-up. */
const CLEARLY = 1.5;
const MOST_NOTES = 8;
/** Shares out the tasks that a plan runs. The same plan always gives the same shares. */
function shardPlan(graph, tasks, options) {
    const work = new Work(graph, tasks);
    if (work.running.length === 0)
        return { shards: [], after: undefined, notes: [] };
    const inspected = graph.tasks.filter((task) => work.planned(task)?.classes !== undefined);
    const prepared = new Set(toPrepare(graph, inspected, work.goals.all).keys());
    const weigh = weigher(work, prepared);
    const unowned = new Set(work.running);
    const shareOf = (members, parts, mayOwn) => {
        const shared = graph.tasks
            .filter((task) => members.has(task))
            .map((task) => {
            const [weight, part] = [weigh(task), parts.get(task)];
            if (!part || part.length === weight.classes.length)
                return [{ id: task.id, owned: mayOwn(task) && unowned.delete(task) }, totalOf(weight)];
            const classes = part.map(({ name }) => name).sort();
            return [{ id: task.id, owned: true, classes }, weight.ms + sum(part.map(({ ms }) => ms))];
        });
        return { tasks: shared.map(([task]) => task), estimatedMs: sum(shared.map(([, ms]) => ms)) };
    };
    if (options.most <= 1)
        return { shards: [shareOf(new Set(work.running), new Map(), () => true)], after: undefined, notes: [] };
    const { units, after, everywhere, notes } = unitsOf(work, prepared);
    const jobs = balance(piecesOf(units, weigh), options.most, Math.max(1, options.startUpMs * CLEARLY));
    const shards = jobs.map((pieces) => shareOf(new Set([...new Set(pieces.map(({ unit }) => unit))].flatMap((unit) => [...unit.tasks])), collections_groupBy(pieces, ({ unit }) => unit.split), (task) => !after.has(task)));
    const whole = tasks.flatMap(({ id, action, whole: cause }) => action === 'run' && cause !== undefined ? `${id} is not split: ${cause}.` : []);
    const fewer = `The work takes ${shards.length} of up to ${options.most} shards: another would not save clearly more than its start-up costs.`;
    return {
        shards,
        after: after.size > 0 ? shareOf(work.withNeeds([...after, ...everywhere]), new Map(), () => true) : undefined,
        notes: [
            ...(shards.length > 0 && shards.length < options.most ? [fewer] : []),
            ...[...notes, ...whole].slice(0, MOST_NOTES),
        ],
    };
}
/** Whether the job that plans should run the work itself: even halving it would not pay for a job. */
function isSmall({ shards, after }, options) {
    const totalMs = sum([...shards, after].map((share) => share?.estimatedMs ?? 0));
    return shards.length <= 1 && totalMs / 2 <= options.startUpMs * CLEARLY;
}
function piecesOf(units, weigh) {
    const users = collections_groupBy(units.flatMap((unit) => [...unit.tasks]), (task) => task);
    const steps = new Map();
    return units.flatMap((unit) => {
        const stepOf = (task) => getOrAdd(steps, task, () => ({ ms: task === unit.split ? weigh(task).ms : totalOf(weigh(task)) }));
        const tasks = [...unit.tasks];
        if (unit.split) {
            const setUp = tasks.map(stepOf);
            return weigh(unit.split).classes.map(({ name, ms }) => ({ unit, name, ms, setUp }));
        }
        const isShared = (task) => users.get(task)?.length !== 1;
        const ms = sum(tasks.filter((task) => !isShared(task)).map((task) => totalOf(weigh(task))));
        return { unit, name: '', ms, setUp: tasks.filter(isShared).map(stepOf) };
    });
}

;// CONCATENATED MODULE: ./src/pipeline/carried-facts.ts
// The next baseline, on its way from the plan to the report. The short digest of a setting could be found by
// guessing, and more people can read a plan than the ledger, so settings wait in the ledger.

const WAITING = 'settings of the latest plan';
const isSetting = (label) => label.startsWith('setting ');
const carried_facts_nameOf = (group, label) => `${group}\n${label}`;
function packFacts(groups, ledger, now) {
    const waiting = {};
    const packed = groups.map((group) => {
        const [known, facts] = [ledger.get('facts', group.name), group.toBaseline()];
        for (const [label, digest] of Object.entries(facts).filter(([name]) => isSetting(name))) {
            if (known?.[label] !== digest)
                waiting[carried_facts_nameOf(group.name, label)] = digest;
            facts[label] = '';
        }
        return [group.name, facts];
    });
    if (JSON.stringify(ledger.get('facts', WAITING) ?? {}) !== JSON.stringify(waiting))
        ledger.set('facts', WAITING, waiting, now);
    return Object.fromEntries(packed);
}
/** If another plan came in between, a setting may later be named as changed in error. No key depends on that. */
function unpackFacts(carried, ledger) {
    const waiting = ledger.get('facts', WAITING);
    return Object.entries(carried).map(([name, facts]) => {
        const known = ledger.get('facts', name);
        const filled = Object.entries(facts).map(([label, digest]) => [
            label,
            isSetting(label) ? (waiting?.[carried_facts_nameOf(name, label)] ?? known?.[label] ?? '') : digest,
        ]);
        return new Digested(name, Object.fromEntries(filled));
    });
}
/** A group of which only the short digests are left. */
class Digested extends Facts {
    #baseline;
    constructor(name, baseline) {
        super(name, []);
        this.#baseline = baseline;
    }
    toBaseline() {
        return this.#baseline;
    }
}

;// CONCATENATED MODULE: ./src/pipeline/likeness.ts
// Whether a job's checkout and tools are those that the plan was made with.



function likenessOf(salt, keys, snapshot) {
    const compiled = new Set(keys?.graph.tasks.flatMap((task) => (task.role === 'compiles' ? keys.files.claimedBy(task) : [])));
    const counts = (path) => !keys ||
        (keys.files.ids.has(path) &&
            !keys.files.ignored.has(path) &&
            !(snapshot.untracked.has(path) && isWithinAny(path, keys.graph.outputs)));
    const isSource = (path) => !snapshot.untracked.has(path) || compiled.has(path);
    const files = [...snapshot.files].filter(([path]) => counts(path));
    const environment = keys?.groups().find(({ name }) => name === 'environment');
    return {
        sources: digestOf([salt, ...files.filter(([path]) => isSource(path)).flat()]),
        // Without a model nothing is recorded, and there is no telling what Gradle wrote.
        strays: digestOf([salt, ...files.filter(([path]) => keys && !isSource(path)).flat()]),
        tools: keys && digestOf([salt, environment?.digest ?? '']),
    };
}
/**
 * Why the plan cannot run here, if it cannot.
 *
 * @param built The sources as the plan left them, which differs if the build rewrites one.
 */
function misfitOf(plan, planned, built, here, keys) {
    if (!keys && planned.tools !== undefined)
        return 'it cannot read the build, as the plan could. Set up every job alike.';
    if (here.sources !== planned.sources && here.sources !== built)
        return 'its working tree is not the one that was planned. Make the same changes in every job, or have git ignore them.';
    // Orders only take work away, so every job would run a task that the plan does not know.
    const known = new Set(plan.tasks.map(({ id }) => id));
    const extra = keys?.graph.tasks.find(({ id, kind }) => kind !== 'lifecycle' && kind !== 'opaque' && !known.has(id));
    return (extra && `its task graph has ${extra.id}, which the plan lacks. Give every job the same environment.`);
}
/**
 * What ran here but may not be recorded under the plan's keys. It does not make the job red, since runners
 * get a new JDK in the middle of a workflow.
 */
function doubtsAbout(plan, planned, here, keys) {
    const none = { trusted: true, doubted: [], notes: [] };
    const distrust = (note) => ({ ...none, trusted: false, notes: [note] });
    if (!keys)
        return none;
    if (here.tools !== planned.tools)
        return distrust('A job has another Gradle, JDK, system or Gradle property than the plan, so no pass is recorded. Set up every job alike.');
    if (here.strays !== planned.strays || here.sources !== planned.sources)
        return distrust('A job has other files than the plan, so no pass is recorded. If the build writes them and no test reads them, add them to `ignore`.');
    const doubted = plan.tasks
        .filter(({ id, key }) => keys.graph.resolve([id]).some((task) => keys.of(task).key !== key))
        .map(({ id }) => id);
    const note = `These have other inputs or settings in their job than in the plan, so their passes are not recorded: ${some(doubted, 5)}. Give every job the same environment, or name what differs in \`volatile\`.`;
    return doubted.length === 0 ? none : { trusted: true, doubted, notes: [note] };
}

;// CONCATENATED MODULE: ./src/pipeline/write-plan.ts
// Spreads a plan over jobs, and writes down all that they need.
















/** A guess at what a hosted runner takes to start, check out and set up Java. Gradle's own start is measured. */
const RUNNER_START_MS = 20_000;
/** The plan holds `tasks`, and anyone who can see the run may read it. */
function refuseProperties(tasks) {
    const [name] = propertiesIn(tasks)[0] ?? [];
    if (name === undefined)
        return;
    throw new UsageError(`\`tasks\` sets the property ${name}, and a written plan may hold no such value. Move it to \`arguments\`, and give those to every job.`);
}
/** Everything in one job, as the single step runs it. */
function unspread({ plan }) {
    const share = wholeShare(plan);
    return { shards: share.tasks.length > 0 ? [share] : [], after: undefined, notes: [] };
}
function write_plan_spread(session, planning) {
    const { keys, plan, configurationMs } = planning;
    if (!keys) {
        // Of a build that cannot be read, one job runs all.
        const sharding = { shards: needsGradle(planning) ? [wholeShare(plan)] : [], after: undefined, notes: [] };
        return { sharding, small: sharding.shards.length === 0 };
    }
    const options = { most: session.request.shards, startUpMs: RUNNER_START_MS + configurationMs };
    const sharding = shardPlan(keys.graph, plan.tasks, options);
    return {
        sharding: { ...sharding, notes: sharding.notes.map(session.mask) },
        small: isSmall(sharding, options),
    };
}
async function writePlan(dir, session, planning, sharding) {
    const { request, root, ledger, caching } = session;
    const { keys, snapshot } = planning;
    const lesson = lessonOf(session, planning);
    const prepared = { ...planning, plan: preparedOf(planning) };
    const preparation = await assess(session, prepared, planning.failure ? await run(session, prepared) : []);
    const facts = lesson.facts && packFacts(lesson.facts, ledger, Date.now());
    // The shards find the compiled outputs through the index in the ledger.
    if (facts)
        await caching.saveLedger();
    const salt = (0,external_node_crypto_namespaceObject.randomBytes)(16).toString('base64url');
    const { tasks, base, target, select, cache, retries, shards, ignore, alwaysRun, volatile, scope, logic } = request;
    const directory = (0,external_node_path_namespaceObject.relative)(root, await (0,promises_namespaceObject.realpath)(request.directory)).replaceAll(external_node_path_namespaceObject.sep, '/');
    const text = seal('plan', {
        ...lesson,
        plan: { ...lesson.plan, notes: [...lesson.plan.notes, ...sharding.notes] },
        commit: await headCommit(root),
        settings: {
            tasks,
            directory,
            base,
            target,
            select,
            cache,
            retries,
            shards,
            ignore,
            alwaysRun,
            volatile,
            scope,
            logic,
            rerun: request.rerun,
        },
        salt,
        arguments: salted(salt, request.arguments),
        likeness: likenessOf(salt, keys, snapshot),
        builtSources: likenessOf(salt, keys, preparation.trusted ? snapshot : await session.snapshot()).sources,
        sharding,
        forced: planning.forced,
        refreshed: planning.refreshed,
        preparation: { ...preparation, report: withCosts(session, planning, preparation.report) },
        facts,
    });
    await writeInto(dir, root, PLAN_FILE, text);
}
/** The tasks that had their turn while the plan was made. */
function preparedOf({ plan, executions }) {
    const started = new Set(executions.flatMap(({ events }) => events.flatMap(({ event, task }) => (event === 'start' ? task : []))));
    return {
        tasks: plan.tasks.filter(({ id, action }) => action === 'prepare' || started.has(id)),
        base: undefined,
        notes: [],
    };
}

;// CONCATENATED MODULE: ./src/store/index-rows.ts
const INDEX = ['makes', 'entries', 'packs'];
/** Returns a function that lists the rows that have been set since this call. */
function watchIndex(ledger) {
    const before = INDEX.map((table) => ({ table, rows: new Map(ledger.rows(table)) }));
    return () => before.flatMap(({ table, rows }) => [...ledger.rows(table)]
        .filter(([key, { at }]) => rows.get(key)?.at !== at)
        .map(([key, { value }]) => [table, key, value]));
}
function addToIndex(ledger, rows, now) {
    for (const [table, key, value] of rows)
        ledger.set(table, key, value, now);
}

;// CONCATENATED MODULE: ./src/pipeline/resume.ts
// Takes up a written plan in another checkout.












async function requestFor({ settings }, job) {
    const directory = (0,external_node_path_namespaceObject.resolve)(await findRoot(job.directory), settings.directory);
    return { ...settings, directory, arguments: job.arguments, gradle: job.gradle, notes: [] };
}
function requireArguments(planned, job) {
    if (salted(planned.salt, job.arguments) === planned.arguments)
        return;
    throw new UsageError("This job's `arguments` are not those of the plan. Give every job the same ones, in the same order: the plan does not hold them, since they may be secret.");
}
/** What is wrong with the checkout, if it is not at the planned commit. */
async function otherCommit({ root }, planned) {
    const commit = await headCommit(root);
    if (commit === planned.commit)
        return undefined;
    const short = (id) => id?.slice(0, 7) ?? 'no commit';
    return `it has checked out ${short(commit)}, and the plan is for ${short(planned.commit)}. Check out the same commit in every job.`;
}
/** Runs one share. Resolves to what it found, or to why this checkout cannot run it. */
async function runShare(session, planned, share, alone) {
    const elsewhere = await otherCommit(session, planned);
    if (elsewhere !== undefined)
        return elsewhere;
    const work = await readBuild(session, planned);
    const { keys, snapshot, failure } = work;
    const here = likenessOf(planned.salt, keys, snapshot);
    const misfit = failure
        ? undefined
        : misfitOf(planned.plan, planned.likeness, planned.builtSources, here, keys);
    if (misfit !== undefined)
        return misfit;
    const executions = await run(session, { ...work, plan: leftTo(planned.plan, share) });
    const plan = within(planned.plan, share);
    const { report, trusted } = await assess(session, { ...work, plan }, executions, alone);
    const doubts = doubtsAbout(plan, planned.likeness, here, keys);
    const assessment = {
        report: { ...report, notes: [...report.notes, ...doubts.notes] },
        trusted: trusted && doubts.trusted,
        doubted: doubts.doubted,
    };
    return { assessment, work };
}
async function readBuild(session, planned) {
    const { root, request, caching } = session;
    const build = session.buildIn(root);
    session.host.progress.stage('Reading the build');
    const snapshot = await session.snapshot();
    const startedAt = Date.now();
    const workspace = new DiskWorkspace(root, snapshot);
    const reading = caching.readModel(build);
    const [read, scanned] = await Promise.all([reading, scanWhile(reading, workspace)]);
    const configurationMs = Date.now() - startedAt;
    const keys = read.kind === 'model' && planned.likeness.tools !== undefined
        ? new TaskKeys(read.model, workspace, { ...request, scanned })
        : undefined;
    // Gradle would take old outputs, here or in another cache, for those that the plan had to make anew.
    const stale = (keys?.graph.resolve(planned.refreshed) ?? []).filter(({ outputs }) => !caching.isOnlyCache || outputs.some((path) => (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.resolve)(root, path))));
    return {
        plan: planned.plan,
        build,
        snapshot,
        configurationMs,
        keys,
        executions: [],
        failure: read.kind === 'failed' ? read.failure : undefined,
        forced: [...planned.forced, ...stale.map(({ id }) => id)],
    };
}

;// CONCATENATED MODULE: ./src/pipeline/report-job.ts










const NOTHING = { tasks: [], estimatedMs: 0 };
/** Merges the results in a folder. It starts Gradle only for work that follows all shards. */
async function reportOn(dir, job, host) {
    const opened = await readPlan(dir);
    const planned = opened.content;
    const { plan, sharding, preparation } = planned;
    const shards = await Promise.all(sharding.shards.map(async (share, at) => {
        const result = await readResult(dir, opened, at + 1);
        return typeof result === 'string'
            ? { part: partOf(plan, share, result), result: undefined }
            : { part: partOf(plan, share, result.found), result };
    }));
    const work = async (session) => {
        for (const { result } of shards)
            addToIndex(session.ledger, result?.index ?? [], Date.now());
        const parts = [partOf(plan, NOTHING, preparation), ...shards.map(({ part }) => part)];
        const earlier = parts.map((part) => part.report);
        const elsewhere = await otherCommit(session, planned);
        if (elsewhere !== undefined)
            parts.push(partOf(plan, NOTHING, `The report does not count, because ${elsewhere}`));
        if (sharding.after)
            parts.push(await runAfter(session, planned, sharding.after, parts, job));
        const facts = planned.facts && unpackFacts(planned.facts, session.ledger);
        const merged = await report(session, { ...planned, facts }, parts);
        const rows = shards.map(({ part, result }, at) => report_job_rowOf(plan, at + 1, part, result));
        return {
            ...merged,
            // The time between the jobs is left out: a shard may be run again a day later.
            elapsedMs: preparation.report.elapsedMs + Math.max(0, ...rows.map(({ ms }) => ms ?? 0)) + merged.elapsedMs,
            cache: cacheOf(earlier, merged),
            shards: rows,
        };
    };
    return withSession(await requestFor(planned, job), host, work, dir);
}
/** @param found A text says why there is no result. */
function partOf(plan, share, found) {
    if (typeof found !== 'string')
        return { ...found, share };
    return { share, report: withoutResult(plan, share, found), trusted: true, doubted: [], absent: true };
}
async function runAfter(session, planned, share, parts, job) {
    const { plan, filtered } = planned;
    const waiting = { share, report: heldBack(plan, share), trusted: true, doubted: [] };
    const { counts, tasks } = merge_merge(plan, filtered, [...parts, waiting]);
    if (counts.tasksFailed + carriedIn(tasks).length > 0 ||
        parts.some((part) => part.report.conclusion !== 'success'))
        return waiting;
    requireArguments(planned, job);
    const ran = await runShare(session, planned, share, true);
    return partOf(plan, share, typeof ran === 'string' ? `The report job ran nothing, because ${ran}` : ran.assessment);
}
function report_job_rowOf(plan, shard, { share, report, absent }, result) {
    const { tasks } = within(plan, ownedIn(share));
    return {
        shard,
        outcome: absent ? 'missing' : report.conclusion === 'success' ? 'passed' : 'failed',
        ...(absent ? {} : { startedAt: result?.startedAt, ms: report.elapsedMs }),
        estimatedMs: share.estimatedMs,
        tasks: tasks.length,
        classes: sum(tasks.map(({ classes }) => classes?.length ?? 0)),
    };
}
/** Traffic is that of all jobs. A task counts as a hit only if no job had to execute it. */
function cacheOf(earlier, { cache }) {
    const others = earlier.flatMap((each) => each.cache ?? []);
    if (!cache || others.length === 0)
        return undefined;
    const total = (field) => sum([cache, ...others].map((each) => each[field]));
    return {
        ...cache,
        restoredBytes: total('restoredBytes'),
        storedBytes: total('storedBytes'),
        spentMs: total('spentMs'),
    };
}

;// CONCATENATED MODULE: ./src/pipeline/shard-job.ts










/** Runs one shard of the plan in a folder, and leaves its result there. It uploads packs, and saves no ledger. */
async function runShard(dir, shard, job, host) {
    const { digest, content: planned } = await readPlan(dir);
    const { shards } = planned.sharding;
    const share = shards[shard - 1];
    if (!share) {
        const fix = shards.length === 0 ? 'Go on to the report' : `Use a number from 1 to ${shards.length}`;
        throw new UsageError(`There is no shard ${shard}: the plan has ${words_count(shards.length, 'shard')}. ${fix}.`);
    }
    requireArguments(planned, job);
    const work = async (session) => {
        const { root, startedAt } = session;
        const newRows = watchIndex(session.ledger);
        const commit = await headCommit(root);
        const ran = await runShare(session, planned, share, false);
        const found = typeof ran === 'string'
            ? `Shard ${shard} ran nothing, because ${ran}`
            : { ...ran.assessment, report: withCosts(session, ran.work, ran.assessment.report) };
        host.signal.throwIfAborted();
        const text = seal('result', { plan: digest, commit, shard, startedAt, found, index: newRows() });
        await writeInto(dir, root, resultFileOf(shard, job.attempt), text);
        return typeof found === 'string' ? withoutResult(planned.plan, share, found) : found.report;
    };
    return withSession(await requestFor(planned, job), host, work, dir);
}

;// CONCATENATED MODULE: ./src/pipeline/commands.ts













function previewOf(session, planning, sharding = unspread(planning)) {
    const failure = planning.failure ?? planning.executions.find((execution) => execution.failure)?.failure;
    const plan = { ...planning.plan, notes: [...planning.plan.notes, ...sharding.notes] };
    return { plan, failure: masked(failure, session.mask), sharding };
}
/** Plans, runs and reports, in one process and one Gradle daemon. */
function runAll(request, host) {
    return withSession(request, host, async (session) => {
        const planning = await plan(session, { mayRun: true });
        const assessed = await assess(session, planning, await run(session, planning));
        return report(session, lessonOf(session, planning), [{ ...assessed, share: wholeShare(planning.plan) }]);
    });
}
/** The tasks of the last run in a terminal, if the ledger has them. */
function latestTasks(request, host) {
    return withSession(request, host, ({ ledger }) => Promise.resolve(ledger.get('latest', 'tasks')));
}
/** Says what would run. It changes no state. */
function preview(request, host) {
    return withSession(request, host, async (session) => {
        const planning = await plan(session);
        return previewOf(session, planning, request.shards > 1 ? write_plan_spread(session, planning).sharding : undefined);
    });
}
/** Writes the plan into a folder, also if the build is broken, and saves what it compiled. It runs no test. */
async function planInto(dir, request, host) {
    // Whatever goes wrong from here on, an earlier plan must not be taken for this one.
    await clearFolder(dir);
    refuseProperties(request.tasks);
    const work = async (session) => {
        const planning = await plan(session);
        const { sharding, small } = write_plan_spread(session, planning);
        await writePlan(dir, session, planning, sharding);
        return {
            ...previewOf(session, planning, sharding),
            shards: sharding.shards.length,
            small,
            needsGradleAfter: sharding.after !== undefined,
        };
    };
    return withSession(request, host, work, dir);
}
function why(selector, request, host) {
    return withSession(request, host, async (session) => {
        // A class can be in any Test task, also in one that is known good.
        const planning = await plan(session, {
            inspects: (task) => !selector.startsWith(':') || selector.startsWith(`${task.id}/`),
        });
        return { ...previewOf(session, planning), ...explain(selector, planning.plan, session.ledger) };
    });
}

;// CONCATENATED MODULE: ./src/pipeline/signals.ts
/** The reason with which work is abandoned after a signal. */
class Interrupted extends Error {
    /** As a shell reports a process that the signal ended. */
    status;
    constructor(signal, number) {
        super(`Stopped by ${signal}, so there is no verdict.`);
        this.status = 128 + number;
    }
}
/** Runs the work with a signal that aborts when the process is told to stop. */
async function untilSignalled(work) {
    const controller = new AbortController();
    const handlers = Object.entries({ SIGHUP: 1, SIGINT: 2, SIGTERM: 15 }).map(([name, number]) => {
        const handler = () => {
            controller.abort(new Interrupted(name, number));
        };
        process.on(name, handler);
        return { name, handler };
    });
    try {
        return await work(controller.signal);
    }
    catch (error) {
        // A terminal signals our children too, and their deaths are no faults of their own.
        controller.signal.throwIfAborted();
        throw error;
    }
    finally {
        for (const { name, handler } of handlers)
            process.off(name, handler);
    }
}

;// CONCATENATED MODULE: ./src/pipeline/fault.ts
// How a run ends that comes to no verdict.


/** Another job or a service has let the pipeline down. The message gives the cause and the fix. */
class BrokenPipeline extends Error {
}
function fault_explain(error) {
    if (error instanceof UsageError || error instanceof Interrupted || error instanceof BrokenPipeline)
        return error.message;
    const trace = error instanceof Error ? error.stack : undefined;
    return `Ripple has a bug. Please report this:\n${trace ?? messageOf(error)}`;
}
function statusOf(error) {
    return error instanceof Interrupted ? error.status : error instanceof UsageError ? 2 : 1;
}

;// CONCATENATED MODULE: ./src/render/clip.ts
const ELLIPSIS = '…';
const encoder = new TextEncoder();
/** Control characters in names and messages must not steer the terminal. */
function printable(text) {
    return text.replace(/[^\P{Cc}\n\t]/gu, '');
}
function bytesOf(text) {
    return encoder.encode(text).length;
}
/** At most this many UTF-16 units, cut between characters. */
function clip(text, most) {
    return text.length > most ? text.slice(0, most - 1).replace(/\p{Surrogate}$/u, '') + ELLIPSIS : text;
}
/** At most this many bytes of UTF-8, cut between characters. */
function clipBytes(text, most) {
    if (bytesOf(text) <= most)
        return text;
    const room = most - bytesOf(ELLIPSIS);
    return room < 0 ? '' : text.slice(0, encoder.encodeInto(text, new Uint8Array(room)).read) + ELLIPSIS;
}
function firstLines(text, most, width) {
    const lines = text.trimEnd().split('\n');
    return [
        ...lines.slice(0, most).map((line) => clip(line, width)),
        ...(lines.length > most ? [ELLIPSIS] : []),
    ];
}

;// CONCATENATED MODULE: ./src/render/overview.ts
// Condenses a plan or a report into the few lines that each form of output shows.



function byReason(items) {
    return [...collections_groupBy(items, ({ reason }) => because(reason))].map(([why, same]) => ({
        why,
        names: same.map(({ name }) => name),
    }));
}
function classGroups(classes) {
    return byReason(classes.map(({ name, reason }) => ({ name: simpleName(name), reason })));
}
function headline({ conclusion, counts, failure, tasks, rerun }) {
    const ran = `${words_count(counts.classesRun, 'test class')} ran${counts.classesSkipped > 0 ? `, ${counts.classesSkipped.toLocaleString('en-US')} skipped` : ''}`;
    if (conclusion === 'failure') {
        const others = tasks.filter(({ outcome, classes }) => (outcome === 'failed' || outcome === 'missing') && classes.every((each) => each.outcome !== 'failed'));
        const also = others.length > 0 ? `, and ${words_count(others.length, 'other task')}` : '';
        if (counts.testsFailed > 0)
            return `Failed: ${words_count(counts.testsFailed, 'test')} in ${words_count(counts.classesFailed, 'class')}${also}; ${ran}`;
        if (rerun?.problems.length && counts.tasksFailed === 0)
            return 'Failed: what was asked for did not run';
        return counts.tasksFailed > 0 && !failure
            ? `Failed: ${words_count(counts.tasksFailed, 'task')}`
            : 'Failed: the build did not run through';
    }
    if (counts.testsFailed > 0)
        return `Passed, but the build ignores ${words_count(counts.testsFailed, 'failed test')}; ${ran}`;
    if (counts.testsFlaky > 0)
        return `Passed only on a ${rerun ? 'rerun' : 'retry'}: ${words_count(counts.testsFlaky, 'flaky test')}; ${ran}`;
    if (counts.classesRun > 0)
        return `Passed: ${ran}`;
    return counts.tasksRun > 0
        ? `Passed: ${words_count(counts.tasksRun, 'task')} ran, and no test had to`
        : 'Passed: nothing had to run';
}
/** `doubtful` is a pass that rests on a retry, or on failures that the build ignores. */
function moodOf({ conclusion, counts }) {
    if (conclusion === 'failure')
        return 'red';
    return counts.testsFailed + counts.testsFlaky > 0 ? 'doubtful' : 'green';
}
function timeLine({ elapsedMs, savedMs, configurationMs }) {
    const setUp = configurationMs === undefined ? '' : `, of which ${duration(configurationMs)} to configure the build`;
    const saved = savedMs >= 50 ? `; saved about ${duration(savedMs)} of task and test time` : '';
    return `Took ${duration(elapsedMs)}${setUp}${saved}.`;
}
const BY_GRADLE = {
    'up-to-date': 'up to date',
    'from-cache': 'from cache',
    'no-source': 'no source',
    skipped: 'skipped by the build',
    blocked: 'blocked by a failure',
};
/** The tasks that did no work, by the kind of skip. */
function overview_idleTasks(tasks) {
    const whyOf = (task) => task.outcome === 'not-run' ? because(task.reason) : BY_GRADLE[task.outcome];
    const oursFirst = tasks.toSorted((a, b) => Number(b.outcome === 'not-run') - Number(a.outcome === 'not-run'));
    return [...collections_groupBy(oursFirst, whyOf)].flatMap(([why, same]) => why === undefined ? [] : { why, names: same.map(({ id }) => id) });
}
function overview_didWork(task) {
    return task.outcome === 'executed' || task.outcome === 'failed' || task.outcome === 'missing';
}
function baseNote(base) {
    return base === undefined
        ? []
        : [`The base, ${base.slice(0, 7)}, is presumed green: what is unaffected since then did not run.`];
}
const isLeftOut = ({ outcome }) => outcome === 'not-run';
function unnamedLine(classes) {
    return classes > 0 ? [`${words_count(classes, 'test class')}: in tasks that are skipped whole`] : [];
}
/** What ran and what did not. */
function workOf({ tasks, counts }) {
    const worked = tasks.filter(overview_didWork);
    const testTasks = worked
        .filter((task) => task.classes.length > 0)
        .map(({ id, classes, ms, whole }) => {
        const ran = classes.filter(({ outcome, reason }) => outcome !== 'not-run' && reason.kind !== 'still-failed');
        const part = ran.length === classes.length ? '' : `${ran.length} of `;
        return {
            id,
            share: `${part}${words_count(classes.length, 'class')}, ${duration(ms)}`,
            whole,
            groups: classGroups(ran),
        };
    });
    const others = worked.filter((task) => task.classes.length === 0);
    const leftOut = tasks
        .flatMap((task) => task.classes)
        .filter(({ reason }) => ['passed-before', 'unaffected', 'passed-on-rerun', 'not-asked'].includes(reason.kind));
    return {
        testTasks,
        otherTasks: byReason(others.map(({ id, reason }) => ({ name: id, reason }))),
        skippedClasses: classGroups(leftOut),
        /** The classes of Test tasks that were skipped unread, which have a number but no names. */
        unnamedClasses: counts.classesSkipped - tasks.flatMap((task) => task.classes).filter(isLeftOut).length,
        skippedTasks: overview_idleTasks(tasks),
    };
}
function cacheLine({ cache }) {
    if (!cache || cache.hits + cache.restoredBytes + cache.storedBytes + cache.spentMs === 0)
        return [];
    const { hits, restoredBytes, storedBytes, spentMs, savedMs } = cache;
    return [
        `Cache: ${words_count(hits, 'hit')}, ${size(restoredBytes)} restored, ${size(storedBytes)} stored; ${duration(spentMs)} spent, ${duration(savedMs)} saved.`,
    ];
}
const MOST_TIMINGS = 5;
const NOTICEABLE_MS = 100;
function slowest({ tasks }) {
    const top = (all) => all
        .filter(({ ms }) => ms >= NOTICEABLE_MS)
        .sort((a, b) => b.ms - a.ms)
        .slice(0, MOST_TIMINGS);
    const worked = tasks.filter(overview_didWork);
    return {
        tasks: top(worked.map(({ id, ms }) => ({ name: id, ms }))),
        classes: top(worked.flatMap(({ id, classes }) => classes.map(({ name, ms }) => ({ name: `${id}/${simpleName(name)}`, ms })))),
    };
}

;// CONCATENATED MODULE: ./src/render/graph.ts




function graph_shareOf({ classes }) {
    return classes && `${classes.filter((each) => each.run).length} of ${words_count(classes.length, 'class')}`;
}
/** The tasks that a change makes run, without those that only supply them. */
function affectedGraph(plan) {
    const affected = plan.tasks.filter((task) => task.action !== 'skip' && task.reason.kind !== 'needed');
    const ids = new Set(affected.map(({ id }) => id));
    return affected.map((task) => ({
        id: task.id,
        reason: because(task.reason),
        share: graph_shareOf(task),
        dependsOn: task.dependsOn.filter((id) => ids.has(id)),
    }));
}
const moduleOf = (task) => task.slice(0, task.lastIndexOf(':')) || ':';
/** The modules in which a change made something run. An edge that others imply is left out. */
function affectedModules({ tasks }) {
    const modules = groupBy(tasks, ({ id }) => moduleOf(id));
    const affected = new Map([...modules].filter(([, own]) => own.some((task) => didWork(task) && task.reason.kind !== 'needed')));
    const direct = new Map([...modules].map(([id, own]) => [id, new Set(own.flatMap((task) => task.dependsOn.map(moduleOf)))]));
    const upstream = new Map([...affected.keys()].map((id) => [id, closure([id], (other) => direct.get(other) ?? [])]));
    const isBefore = (first, second) => upstream.get(second)?.has(first) === true && upstream.get(first)?.has(second) === false;
    return [...affected].map(([id, own]) => {
        const before = [...(upstream.get(id) ?? [])].filter((other) => other !== id && affected.has(other));
        const ran = own.flatMap((task) => task.classes).filter(({ outcome }) => outcome !== 'not-run');
        const failed = own.some(({ outcome }) => outcome === 'failed' || outcome === 'missing');
        return {
            id,
            reason: 'affected',
            share: failed ? 'failed' : ran.length > 0 ? count(ran.length, 'class') : undefined,
            dependsOn: before.filter((first) => !before.some((between) => isBefore(first, between) && isBefore(between, id))),
        };
    });
}
function graphAsText(nodes) {
    const lines = nodes.flatMap(({ id, reason, share, dependsOn }) => [
        `${id}  (${share ?? reason})`,
        ...dependsOn.map((other) => `  ← ${other}`),
    ]);
    return `${printable(lines.join('\n')) || 'Nothing is affected.'}\n`;
}
function graphAsMermaid(nodes) {
    const names = new Map(nodes.map(({ id }, index) => [id, `t${index}`]));
    const label = (text) => text.replace(/[^\p{L}\p{N} :._,-]/gu, (character) => `#${character.codePointAt(0) ?? 32};`);
    const lines = nodes.flatMap(({ id, share, dependsOn }) => [
        `  ${names.get(id) ?? ''}["${label(share === undefined ? id : `${id}, ${share}`)}"]`,
        ...dependsOn.map((other) => `  ${names.get(other) ?? ''} --> ${names.get(id) ?? ''}`),
    ]);
    return ['flowchart LR', ...lines, ''].join('\n');
}

;// CONCATENATED MODULE: ./src/render/plan-json.ts
/** What `ripple plan --json` prints. Fields may be added but never changed. */
function planAsJson(plan, failure, sharding) {
    const planned = new Map(plan.tasks.map((task) => [task.id, task]));
    const shareAsJson = ({ tasks, estimatedMs }) => ({
        tasks: tasks.map(({ id, owned, classes }) => ({
            id,
            classes: classes ?? planned.get(id)?.classes?.flatMap(({ name, run }) => (run ? name : [])),
            owned,
        })),
        estimatedMs,
    });
    return {
        version: 1,
        base: plan.base,
        failure,
        notes: plan.notes,
        tasks: plan.tasks.map(({ id, kind, action, reason, whole, classes }) => ({
            id,
            kind,
            action,
            reason,
            whole,
            classes: classes?.map(({ name, run, reason }) => ({ name, run, reason })),
        })),
        shards: sharding.shards.map((share, at) => ({ shard: at + 1, ...shareAsJson(share) })),
        after: sharding.after && shareAsJson(sharding.after),
    };
}

;// CONCATENATED MODULE: ./src/render/test-failure.ts


const ASSERTION_TYPE = /^(?:[\w$]+\.)*(?:Assertion(?:Failed)?Error|ComparisonFailure|ConditionNotSatisfiedError|SpockComparisonFailure|MultipleFailuresError):\s*(?=\S)/;
/** The part of a message that says no more than the two values. */
const RESTATEMENT = /(?: ==> )?\b(?:expected: ?<[^]*> but was: ?<[^]*>|expected \[[^]*\] but found \[[^]*\]|expected: [^]*\n but was: [^]*)$/i;
const test_failure_LONGEST_MESSAGE = 8000;
const WIDTH = 100;
const LEAD = 30;
const CONTEXT_LINES = 2;
const MOST_CHANGED_LINES = 8;
function placeText({ path, line }) {
    return `${path}:${line}`;
}
/** The message without what is said better elsewhere, and with its root cause. */
function test_failure_messageOf(test) {
    const message = clip(test.message, test_failure_LONGEST_MESSAGE).replace(ASSERTION_TYPE, '');
    const compared = comparisonOf(test).length > 0;
    const own = compared ? message.replace(RESTATEMENT, '') : message;
    const cause = [...test.trace.matchAll(/^Caused by: (.*)$/gm)].at(-1)?.[1];
    const adds = cause !== undefined && !test.message.includes(cause);
    return (adds ? `${own.trim()}\nCaused by: ${cause}` : own).trim();
}
/** Expected against actual as the lines of a diff, from just before the first difference. */
function comparisonOf({ expected, actual }) {
    // Values that print alike differ in their type, which only the message tells.
    if (expected === undefined || actual === undefined || expected === actual)
        return [];
    const [left = [], right = []] = [expected, actual].map((text) => text.replaceAll('\r', '␍').split('\n'));
    const shown = (line, from) => clip(from > 0 ? `…${line.slice(from).replace(/^\p{Surrogate}/u, '')}` : line, WIDTH).replace(/ $/, '␠');
    const start = sharedStart(left, right);
    const column = sharedStart(left[start] ?? '', right[start] ?? '');
    const from = column > WIDTH - LEAD ? column - LEAD : 0;
    if (left.length === 1 && right.length === 1)
        return [`- expected: ${shown(left[0] ?? '', from)}`, `+ actual:   ${shown(right[0] ?? '', from)}`];
    const end = sharedStart(left.slice(start).reverse(), right.slice(start).reverse());
    const changed = (sign, lines) => {
        const own = lines.slice(start, lines.length - end);
        const kept = own
            .slice(0, MOST_CHANGED_LINES)
            .map((line, at) => `${sign} ${shown(line, at === 0 ? from : 0)}`);
        return own.length > MOST_CHANGED_LINES ? [...kept, `${sign} …`] : kept;
    };
    return [
        `@@ - expected, + actual, from line ${Math.max(0, start - CONTEXT_LINES) + 1} @@`,
        ...left.slice(Math.max(0, start - CONTEXT_LINES), start).map((line) => `  ${shown(line, 0)}`),
        ...changed('-', left),
        ...changed('+', right),
    ];
}
function sharedStart(a, b) {
    let length = 0;
    while (length < a.length && a[length] === b[length])
        length++;
    return length;
}
function explanationOf(test) {
    return [test_failure_messageOf(test), ...comparisonOf(test)].join('\n').trim();
}
function attemptsOf({ attempts }) {
    return attempts.join(', ');
}
function baseLabel(onBase) {
    if (onBase === 'failed')
        return ['Already failed on the base'];
    return onBase === 'not-failed' ? ['Did not fail on the base'] : [];
}
/** What is known of its past. */
function labelsOf({ onBase, earlierFlakes = 0, attempts }) {
    const failed = attempts.at(-1) === 'failed';
    return [
        ...(failed ? baseLabel(onBase) : []),
        ...(earlierFlakes > 0 ? [`Known flaky: ${words_count(earlierFlakes, 'time')} before`] : []),
        ...(failed && attempts.length > 1 ? [`Tried ${words_count(attempts.length, 'time')}`] : []),
    ];
}

;// CONCATENATED MODULE: ./src/render/entries.ts


/** Of one entry, that are shown. */
const MOST_PROBLEMS = 10;
const entries_NOTHING = { message: '', comparison: [], problems: [], labels: [] };
const SAID_ELSEWHERE = /^(Execution failed for task|There were failing tests|A failure occurred while executing)/;
/** Among the failures, what is new comes before what already failed on the base. */
function entries_entriesOf(report) {
    const { tasks } = report;
    const failures = tasks.flatMap((task) => [
        ...ofTask(task).map((entry) => ({ entry, old: task.onBase === 'failed' })),
        ...task.classes
            .flatMap((each) => each.failures)
            .map((test) => ({ entry: ofTest(task, test), old: test.onBase === 'failed' })),
    ]);
    return {
        failures: [
            ...ofBuild(report),
            ...failures.sort((a, b) => Number(a.old) - Number(b.old)).map(({ entry }) => entry),
        ],
        flaky: tasks.flatMap((task) => task.classes
            .flatMap((each) => each.flaky)
            .map((test) => ({
            ...ofTest(task, test),
            labels: [`Attempts: ${attemptsOf(test)}`, ...labelsOf(test)],
        }))),
        warnings: tasks.flatMap(({ id, outcome, problems = [] }) => outcome !== 'failed' && problems.length > 0 ? { ...entries_NOTHING, task: id, problems } : []),
    };
}
function ofBuild({ failure, problems = [], rerun }) {
    if (rerun?.problems.length && !failure)
        return [{ ...entries_NOTHING, task: undefined, message: rerun.problems.join('\n') }];
    if (problems.length > 0)
        return [{ ...entries_NOTHING, task: undefined, problems }];
    if (!failure)
        return [];
    const place = failure.file === undefined ? '' : `${failure.file}:${failure.line ?? 1}\n`;
    return [{ ...entries_NOTHING, task: undefined, message: place + failure.message }];
}
function ofTest(task, test) {
    const { place, thrownAt, rerun } = test;
    return {
        task: task.id,
        test,
        message: test_failure_messageOf(test),
        comparison: comparisonOf(test),
        problems: [],
        place,
        thrownAt,
        labels: [...(test.carried ? ['Failed earlier, and not run again'] : []), ...labelsOf(test)],
        trace: test.shortTrace,
        rerun,
    };
}
/** What went wrong with a task, beyond its failed tests. */
function ofTask(task) {
    const { id, outcome, classes, messages, trace, rerun } = task;
    if (outcome !== 'failed' && outcome !== 'missing')
        return [];
    const problems = outcome === 'failed' ? (task.problems ?? []) : [];
    // Gradle's own words for a compiler's or a linter's errors only point at them.
    const explained = problems.some(({ severity }) => severity === 'error');
    const causes = explained ? [] : messages.filter((message) => !SAID_ELSEWHERE.test(message));
    const unfinished = classes.filter((each) => task.kind === 'test' && each.outcome === 'unfinished');
    const lines = [
        ...(outcome === 'missing' && causes.length === 0 ? ['It was planned, and left no result.'] : causes),
        ...(unfinished.length > 0
            ? [
                `Not recorded as passed: ${some(unfinished.map(({ name }) => simpleName(name)), 5)}.`,
            ]
            : []),
    ];
    if (lines.length + problems.length === 0) {
        if (classes.some((each) => each.outcome === 'failed'))
            return [];
        lines.push('It failed.');
    }
    return [
        {
            ...entries_NOTHING,
            task: id,
            message: lines.join('\n'),
            problems,
            labels: baseLabel(task.onBase),
            trace,
            rerun,
        },
    ];
}

;// CONCATENATED MODULE: ./src/render/rerun.ts
// How the tests did that were asked for.



/** More tests than this in one class are summed up, but for those that failed. */
const MOST_PER_CLASS = 10;
function rerunLines({ tests, repeat }) {
    const classes = collections_groupBy(tests, ({ task, startedBy, className }) => `${task}/${startedBy}/${className}`);
    const lines = [...classes.values()].flatMap((same) => {
        const apart = same.length <= MOST_PER_CLASS ? same : same.filter(({ failed }) => failed > 0);
        const rest = same.filter((test) => !apart.includes(test));
        const line = (of, title) => of.slice(0, 1).map(({ task, className }) => ({
            task,
            subject: `${simpleName(className)} > ${title}`,
            result: rerun_resultOf(of, repeat),
            failed: of.some(({ failed }) => failed > 0),
        }));
        return [
            ...apart.flatMap((test) => line([test], test.name)),
            ...line(rest, words_count(rest.length, apart.length > 0 ? 'other test' : 'test')),
        ];
    });
    return lines.sort((a, b) => Number(b.failed) - Number(a.failed));
}
function rerun_resultOf(tests, repeat) {
    const [passed, failed] = [sum(tests.map((test) => test.passed)), sum(tests.map((test) => test.failed))];
    if (passed + failed === 0)
        return 'skipped';
    if (repeat === 1 && (passed === 0 || failed === 0))
        return failed === 0 ? 'passed' : 'failed';
    // Rounded down, so that 100% means that none failed.
    return `passed ${passed} of ${words_count(passed + failed, 'run')} (${Math.floor((100 * passed) / (passed + failed))}%)`;
}

;// CONCATENATED MODULE: ./src/render/timeline.ts

const timeline_WIDTH = 24;
const timeline_MOST_LINES = 16;
const MARKS = { passed: '✓', failed: '✗', missing: '?' };
/** Empty for a single shard that passed, of which the rest of the report says all. */
function timeline({ shards = [] }) {
    if (shards.length < 2 && shards.every(({ outcome }) => outcome === 'passed'))
        return [];
    const spans = spansOf(shards);
    const end = Math.max(1, ...[...spans.values()].map(({ to }) => to));
    const shown = mostTelling(shards);
    const took = ({ ms }) => (ms === undefined ? 'no result' : duration(ms));
    const numberWidth = String(shards.length).length;
    const timeWidth = Math.max(...shown.map((each) => took(each).length));
    const lines = shown.map((each) => [
        `${MARKS[each.outcome]} ${String(each.shard).padStart(numberWidth)}`,
        bar(spans.get(each), end),
        took(each).padStart(timeWidth),
        `${words_count(each.tasks, 'task')}, ${words_count(each.classes, 'class')}; estimated ${duration(each.estimatedMs)}`,
    ].join('  '));
    const rest = shards.filter((each) => !shown.includes(each));
    const others = rest.every(({ outcome }) => outcome === 'passed') ? ', which passed sooner' : '';
    return rest.length === 0 ? lines : [...lines, `and ${words_count(rest.length, 'more shard')}${others}`];
}
/** Time in which no shard ran is cut out, since a re-run may come days later. */
function spansOf(shards) {
    const spans = new Map();
    let [idle, busyUntil] = [0, 0];
    for (const each of shards.toSorted((a, b) => (a.startedAt ?? 0) - (b.startedAt ?? 0))) {
        const { startedAt, ms } = each;
        if (startedAt === undefined || ms === undefined)
            continue;
        idle += Math.max(0, startedAt - busyUntil);
        busyUntil = Math.max(busyUntil, startedAt + ms);
        spans.set(each, { from: startedAt - idle, to: startedAt + ms - idle });
    }
    return spans;
}
function bar(span, end) {
    if (!span)
        return '·'.repeat(timeline_WIDTH);
    const from = Math.min(timeline_WIDTH - 1, Math.round((span.from / end) * timeline_WIDTH));
    const to = Math.max(from + 1, Math.round((span.to / end) * timeline_WIDTH));
    return '·'.repeat(from) + '█'.repeat(to - from) + '·'.repeat(timeline_WIDTH - to);
}
/** Those that did not pass, then the longest. */
function mostTelling(shards) {
    const passed = ({ outcome }) => Number(outcome === 'passed');
    return shards
        .toSorted((a, b) => passed(a) - passed(b) || (b.ms ?? 0) - (a.ms ?? 0))
        .slice(0, timeline_MOST_LINES)
        .sort((a, b) => a.shard - b.shard);
}

;// CONCATENATED MODULE: ./src/render/terminal.ts








const terminal_MOST_FAILURES = 25;
const MOST_GROUPS = 6;
const SCREEN_LINES = 24;
const terminal_MARKS = { green: '✓', doubtful: '!', red: '✗' };
const indent = (lines) => lines.flatMap((line) => line.split('\n')).map((line) => line && `  ${line}`);
const section = (title, lines) => lines.length === 0 ? [] : [title, ...indent(lines), ''];
const finish = (lines) => `${printable(lines.join('\n')).trimEnd()}\n`;
const excerpt = (text) => (text === '' ? [] : firstLines(text, 12, 300));
function groupLines(groups) {
    const lines = groups.slice(0, MOST_GROUPS).map(({ why, names }) => `${some(names, 4)}: ${why}`);
    return groups.length > MOST_GROUPS
        ? [...lines, `and others, for ${words_count(groups.length - MOST_GROUPS, 'more reason')}`]
        : lines;
}
const tally = (groups, noun) => groups.map(({ why, names }) => `${words_count(names.length, noun)}: ${why}${names.length <= 3 ? ` (${names.join(', ')})` : ''}`);
function failureLines(failure) {
    if (!failure)
        return [];
    const place = failure.file === undefined ? 'The build' : `${failure.file}:${failure.line ?? 1}`;
    return [place, ...indent(excerpt(failure.message))];
}
function entryLines(entry) {
    const { task, test, place, thrownAt, problems, trace, rerun } = entry;
    const more = problems.length - MOST_PROBLEMS;
    return [
        `${task ?? 'The build'}${test ? `  ${test.className} > ${test.displayName}` : ''}`.replace(/\s*\n\s*/g, ' '),
        ...indent([
            ...excerpt(entry.message),
            ...entry.comparison,
            ...problems
                .slice(0, MOST_PROBLEMS)
                .flatMap((problem) => [
                `${problem.place ? `${placeText(problem.place)}: ` : ''}${problem.tool} ${problem.severity}`,
                ...indent(excerpt(problem.message)),
            ]),
            ...(more > 0 ? [`and ${words_count(more, 'more problem')}`] : []),
            ...(place ? [`at ${placeText(place)}`] : []),
            ...(thrownAt ? [`thrown at ${placeText(thrownAt)}`] : []),
            // A terminal cannot fold, and a test's two lines above say most of what its trace does.
            ...(trace !== undefined && !place ? excerpt(trace) : []),
            ...(entry.labels.length > 0 ? [`${entry.labels.join('. ')}.`] : []),
            ...(rerun === undefined ? [] : [`$ ${rerun}`]),
        ]),
    ];
}
function entrySection(title, entries) {
    const more = entries.length - terminal_MOST_FAILURES;
    return section(title, [
        ...entries
            .slice(0, terminal_MOST_FAILURES)
            .flatMap((entry, at) => [...(at > 0 ? [''] : []), ...entryLines(entry)]),
        ...(more > 0 ? ['', `and ${more} more; --json lists them all`] : []),
    ]);
}
function askedLines({ rerun }) {
    const lines = (rerun ? rerunLines(rerun) : []).map(({ task, subject, result }) => `${task}  ${subject.replace(/\s+/g, ' ')}: ${result}`);
    const more = lines.length - terminal_MOST_FAILURES;
    return more > 0 ? [...lines.slice(0, terminal_MOST_FAILURES), `and ${more} more; --json lists them all`] : lines;
}
function renderReport(report) {
    const { failures, flaky, warnings } = entries_entriesOf(report);
    const work = workOf(report);
    const verdict = `${terminal_MARKS[moodOf(report)]} ${headline(report)}. ${timeLine(report)}`;
    const timings = Object.values(slowest(report)).filter((all) => all.length > 0);
    const body = [
        ...section('Asked for', askedLines(report)),
        ...entrySection('Failures', failures),
        ...section('Failed although known good: flaky, or missed by selection', report.audit),
        ...entrySection('Flaky', flaky),
        ...entrySection('Warnings', warnings),
        ...section('Ran', [
            ...work.testTasks.flatMap(({ id, share, whole, groups }) => [
                `${id}  ${share}`,
                ...indent([...(whole === undefined ? [] : [`runs whole: ${whole}`]), ...groupLines(groups)]),
            ]),
            ...groupLines(work.otherTasks),
        ]),
        ...section('Skipped', [
            ...tally(work.skippedClasses, 'test class'),
            ...unnamedLine(work.unnamedClasses),
            ...tally(work.skippedTasks, 'task'),
        ]),
        ...section('Shards', timeline(report)),
        ...cacheLine(report).flatMap((line) => [line, '']),
        ...section('Slowest', timings.map((all) => all
            .slice(0, 3)
            .map(({ name, ms }) => `${name} ${duration(ms)}`)
            .join(', '))),
        ...section('Build scan', report.scanUrl === undefined ? [] : [report.scanUrl]),
        ...section('Notes', [...baseNote(report.base), ...report.notes]),
    ];
    // The end is what stays on the screen.
    return finish(['', verdict, '', ...body, ...(body.length > SCREEN_LINES ? [verdict] : [])]);
}
function plannedTestLines(task) {
    if (!task.classes)
        return [
            `${task.id}  whole: ${because(task.reason)}`,
            ...indent(task.whole === undefined ? [] : [task.whole]),
        ];
    const chosen = task.classes.filter((each) => each.run);
    return [
        `${task.id}  ${chosen.length} of ${words_count(task.classes.length, 'class')}`,
        ...indent(chosen.map((each) => `${each.name}: ${because(each.reason)}`)),
    ];
}
function renderPlan(plan, failure) {
    const named = (tasks) => byReason(tasks.map(({ id, reason }) => ({ name: id, reason })));
    const withAction = (action) => plan.tasks.filter((task) => task.action === action);
    const running = withAction('run');
    const classes = plan.tasks.flatMap((task) => task.classes ?? []);
    const total = `${words_count(running.length, 'task')} and ${words_count(classes.filter((each) => each.run).length, 'test class')} would run.`;
    return finish([
        '',
        ...section('Would run', [
            ...running.filter((task) => task.kind === 'test').flatMap(plannedTestLines),
            ...groupLines(named(running.filter((task) => task.kind !== 'test'))),
        ]),
        ...section('Built for the plan', groupLines(named(withAction('prepare')))),
        ...section('Would skip', [
            ...tally(classGroups(classes.filter((each) => !each.run)), 'test class'),
            ...tally(named(withAction('skip')), 'task'),
        ]),
        ...section('Failures', failureLines(failure)),
        ...section('Notes', [...baseNote(plan.base), ...plan.notes]),
        failure
            ? '✗ The build fails before any test.'
            : running.length === 0 && plan.tasks.length > 0
                ? 'Nothing would run.'
                : total,
    ]);
}
function renderAnswers(answers) {
    return finish(answers.flatMap(({ task, className, run, reason, lastChange }) => {
        const subject = className === undefined ? task : `${className} in ${task}`;
        const detail = (shown) => shown.kind === 'reaches' ? chainLines(shown.chain) : [because(shown)];
        return [
            ...section(`${subject} ${run ? 'runs' : 'is skipped'}:`, detail(reason)),
            ...section('The last change that made it run:', lastChange ? detail(lastChange) : []),
        ];
    }));
}
function renderNoAnswer(selector, tasks, plan, nearest) {
    const unread = plan.tasks
        .filter((task) => task.kind === 'test' && !task.classes && task.whole !== undefined)
        .map(({ id }) => id);
    return finish([
        `No test class, and no task with actions, matches ${selector} in the graph of ${tasks.join(' ')}.`,
        ...(nearest.length > 0 ? [`Did you mean ${nearest.join(', ')}?`] : []),
        ...(unread.length > 0
            ? [`These are selected whole, so their classes are not listed: ${some(unread, 5)}.`]
            : []),
        `If it belongs to other tasks, name them after it: ripple why ${selector} TASK`,
    ]);
}

;// CONCATENATED MODULE: ./src/store/folder-store.ts





const ENTRY = '.entry';
const PACK = '.pack';
const TEMPORARY = '.tmp';
/** No write takes this long, so an older temporary file, or pack without an index, was left by a process that died. */
const STALE_MS = 60 * 60 * 1000;
/** Well above any entry or pack that Ripple writes. */
const MOST_FILE_BYTES = 512 << 20;
/**
 * A folder for each family, and a file for each entry. Processes share it without a lock: an entry appears
 * whole, under a name that is never used again, and goes only once the entry that supersedes it is in place.
 */
class FolderStore {
    workFolder;
    readOnly = undefined;
    #folder;
    #inherited;
    /** By family, the names of the entries that the next write supersedes. */
    #known = new Map();
    /** @param inherited Further folders, which are read but never written. */
    constructor(folder, inherited = []) {
        this.#folder = (0,external_node_path_namespaceObject.resolve)(folder);
        this.#inherited = inherited.map((other) => new FolderStore(other));
        this.workFolder = (0,external_node_path_namespaceObject.join)(this.#folder, 'work');
    }
    async read(family) {
        const stores = [this, ...this.#inherited];
        return (await Promise.all(stores.map((store) => store.#readOwn(family)))).flat();
    }
    async #readOwn(family) {
        const folder = this.#folderOf(family);
        const loaded = new Map();
        for (;;) {
            const names = (await folder_store_namesIn(folder, ENTRY)).sort();
            let vanished = false;
            for (const name of names) {
                if (loaded.has(name))
                    continue;
                const data = await contentOf((0,external_node_path_namespaceObject.join)(folder, name));
                loaded.set(name, data && new Uint8Array(data));
                vanished ||= data === undefined;
            }
            // What a vanished entry held is in a newer one, which this listing may lack.
            if (vanished)
                continue;
            for (const name of names)
                this.#knownOf(family).add(name);
            return names.flatMap((name) => loaded.get(name) ?? []);
        }
    }
    async write(family, data) {
        const folder = this.#folderOf(family);
        const known = this.#knownOf(family);
        // Taken now, because `data` cannot hold what is read while it is being written.
        const superseded = [...known];
        const stem = `${Date.now()}-${(0,external_node_crypto_namespaceObject.randomUUID)()}`;
        await folder_store_place(folder, stem + ENTRY, data);
        known.add(stem + ENTRY);
        for (const name of superseded) {
            await (0,promises_namespaceObject.rm)((0,external_node_path_namespaceObject.join)(folder, name), { force: true });
            known.delete(name);
        }
    }
    async readPack(family, name) {
        for (const store of [this, ...this.#inherited]) {
            const data = await contentOf((0,external_node_path_namespaceObject.join)(store.#folderOf(family), name + PACK));
            if (data)
                return data;
        }
        return undefined;
    }
    writePack(family, name, data) {
        return folder_store_place(this.#folderOf(family), name + PACK, data);
    }
    async sweepPacks(family, kept, dropped) {
        const folder = this.#folderOf(family);
        for (const file of await folder_store_namesIn(folder, PACK)) {
            const name = file.slice(0, -PACK.length);
            if (dropped.has(name))
                await (0,promises_namespaceObject.rm)((0,external_node_path_namespaceObject.join)(folder, file), { force: true });
            else if (!kept.has(name))
                await removeIfStale((0,external_node_path_namespaceObject.join)(folder, file));
        }
    }
    close() {
        return Promise.resolve();
    }
    /** Hexadecimal, because some file systems ignore case. */
    #folderOf(family) {
        return (0,external_node_path_namespaceObject.join)(this.#folder, (0,external_node_crypto_namespaceObject.createHash)('sha256').update(family, 'utf16le').digest('hex').slice(0, 32));
    }
    #knownOf(family) {
        const known = this.#known.get(family) ?? new Set();
        this.#known.set(family, known);
        return known;
    }
}
/** An oversized file reads as an empty one, which counts as damaged and is replaced. */
async function contentOf(file) {
    const size = (await unlessMissing((0,promises_namespaceObject.stat)(file)))?.size ?? 0;
    return size > MOST_FILE_BYTES ? new Uint8Array() : unlessMissing((0,promises_namespaceObject.readFile)(file));
}
async function folder_store_place(folder, name, data) {
    const temporary = (0,external_node_path_namespaceObject.join)(folder, (0,external_node_crypto_namespaceObject.randomUUID)() + TEMPORARY);
    await makeOwnFolder(folder);
    for (const other of await folder_store_namesIn(folder, TEMPORARY))
        await removeIfStale((0,external_node_path_namespaceObject.join)(folder, other));
    try {
        await (0,promises_namespaceObject.writeFile)(temporary, data, { flush: true });
        await (0,promises_namespaceObject.rename)(temporary, (0,external_node_path_namespaceObject.join)(folder, name));
    }
    finally {
        await (0,promises_namespaceObject.rm)(temporary, { force: true });
    }
}
async function removeIfStale(file) {
    const stats = await unlessMissing((0,promises_namespaceObject.stat)(file));
    if (stats && Date.now() - stats.mtimeMs > STALE_MS)
        await (0,promises_namespaceObject.rm)(file, { force: true });
}
async function folder_store_namesIn(folder, suffix) {
    return ((await unlessMissing((0,promises_namespaceObject.readdir)(folder))) ?? []).filter((name) => name.endsWith(suffix));
}
async function unlessMissing(operation) {
    try {
        return await operation;
    }
    catch (error) {
        if (codeOf(error) === 'ENOENT')
            return undefined;
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/cli/help.ts
const HELP = `Runs only the Gradle tasks and test classes that a change can affect.

Usage
  ripple run [TASK...]             plan, run and report; the default task is check
  ripple plan [TASK...]            say what would run and why; compiles, but runs no test
  ripple rerun [SELECTOR...]       run these tests again, or else the failed ones
  ripple why TASK|CLASS [TASK...]  the chain from a change to it, or why it is skipped
  ripple graph [TASK...]           the affected tasks and their edges

  ripple plan [TASK...] --out DIR  also write the plan, for up to --shards jobs
  ripple run --plan DIR --shard N  run one shard of it; the result goes to DIR
  ripple report --plan DIR         merge the results, and run what follows all shards

  A selector is Class, pkg.Class, Class.method, a pattern with *, :task or :task/Class.
  Arguments after -- go to Gradle: ripple run test -- --tests '*Cart*' -Pfast

Options
  --directory DIR       the build's root, inside a git repository (default: .)
  --gradle FILE         the executable (default: the wrapper, else gradle on the PATH)
  --base REVISION       presume this revision green, and skip what is unaffected since
  --select VALUE        affected (default), or all, which also audits the ledger
  --ignore GLOBS        files that no test reads, beside prose and licences
  --always-run PATTERNS tasks and test classes that are never skipped
  --volatile PATTERNS   resources and properties that change on every build
  --scope NAME          whose passes count (default: terminal)
  --cache VALUE         task outputs: auto (default), read-only or off
  --retries N           further tries for a failed test (default: 0)
  --shards N            for plan: the most jobs to spread the work over (default: 1)
  --tasks TASKS         for rerun: where to look (default: those of the last run)
  --exclude SELECTOR    for rerun: tests not to ask for
  --repeat N            for rerun: run each test N times, at most 50, and give its pass rate
  --only                for rerun: run and judge nothing but what is asked for
  --store DIR           where state is kept (default: one per build, in your cache folder)
  --format VALUE        for graph: text (default) or mermaid
  --json                print one JSON document, and nothing else, on standard output
  -h, --help            print this text
  -v, --version         print the version

Exit status: 0 green; 1 red, or a selector matches nothing; 2 wrong usage or set-up.
`;

;// CONCATENATED MODULE: ./src/pipeline/request.ts
const DEFAULTS = {
    tasks: ['check'],
    directory: '.',
    select: 'affected',
    cache: 'auto',
    retries: 0,
    shards: 1,
};
const CACHE_VALUES = ['auto', 'read-only', 'off'];
const SELECT_VALUES = ['affected', 'all'];

;// CONCATENATED MODULE: ./src/pipeline/values.ts
// Reads inputs and options as people type them.



const MOST_RETRIES = 10;
/** As many jobs as a matrix can have. */
const MOST_SHARDS = 256;
/** Splits on white space. Quotes keep text together and are dropped. Nothing is expanded or escaped. */
function splitWords(name, text) {
    const words = text.match(/(?:[^\s"']|"[^"]*"|'[^']*')+|["']/g) ?? [];
    if (words.some((word) => word === '"' || word === "'")) {
        throw new UsageError(`\`${name}\` has a quote that is never closed. Close it, or put it inside quotes of the other kind.`);
    }
    return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2')).filter((word) => word !== '');
}
/** Patterns by line, space or comma. A line that starts with `#` is a comment. */
function splitList(name, text) {
    return splitWords(name, text.replace(/^\s*#.*$/gm, ''))
        .flatMap((word) => word.split(/,(?![^{]*})/))
        .filter((word) => word !== '');
}
/** One of a few values, in any letter case. Undefined if nothing was given. */
function parseChoice(name, typed, values) {
    const text = typed?.trim().toLowerCase() ?? '';
    if (text === '')
        return undefined;
    const value = values.find((each) => each === text);
    if (value === undefined)
        throw new UsageError(`\`${name}\` cannot be "${typed ?? ''}". Use one of: ${values.join(', ')}.`);
    return value;
}
function parseRetries(name, typed) {
    const text = typed?.trim() ?? '';
    if (text === '')
        return DEFAULTS.retries;
    if (/^\d+$/.test(text) && Number(text) <= MOST_RETRIES)
        return Number(text);
    throw new UsageError(`\`${name}\` cannot be "${text}". Use a whole number from 0 to ${MOST_RETRIES}.`);
}
function parseShards(name, typed) {
    return parseShard(name, typed) ?? DEFAULTS.shards;
}
/** Undefined if nothing was given. */
function parseShard(name, typed) {
    const text = typed?.trim() ?? '';
    if (text === '')
        return undefined;
    if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MOST_SHARDS)
        return Number(text);
    throw new UsageError(`\`${name}\` cannot be "${text}". Use a whole number from 1 to ${MOST_SHARDS}.`);
}
/** A bare name is looked up on the PATH. A path is taken from where the user stands, not from the build. */
function executableFrom(typed, workingDir) {
    return typed !== undefined && /[/\\]/.test(typed) ? (0,external_node_path_namespaceObject.resolve)(workingDir, typed) : typed;
}

;// CONCATENATED MODULE: ./src/rerun/phrases.ts
// Finds the words that belong to one name, since nobody quotes what they paste.
const ARROW = /^[>›]$/;
const TASK = /^:[^\s/,]+$/;
const STATUS = /^(?:FAILED|PASSED|SKIPPED),?$/;
const phrases_MARK = /^(?:[\p{So}\uFE0F]+|Flaky:|#+|-)$/u;
const STARTS_A_NAME = /^(?:[:*]|(?:[\p{Ll}\p{N}_]+\.)*\p{Lu}|[\p{L}\p{N}_.]+\*)/u;
const SPACED_LIST = /^[\w$.*:/]+(?:, ?[\w$.*:/]+)+$/;
const TESTNG_SUITE = 'Gradle suite > Gradle test >';
function phrasesOf(words) {
    const phrases = [];
    for (let start = 0; start < words.length;) {
        if (words.slice(start, start + 6).join(' ') === TESTNG_SUITE)
            start += 6;
        else if (phrases_MARK.test(words[start] ?? ''))
            start++;
        else {
            const end = endOfPhrase(words, start);
            const text = words.slice(start, end).join(' ');
            phrases.push({ names: phrases_listed(text), continues: text.endsWith(',') || words[end] === ',' });
            start = end;
        }
    }
    return phrases;
}
function endOfPhrase(words, start) {
    const is = (pattern, at) => pattern.test(words[at] ?? '');
    const tailAt = (at) => is(STATUS, at) || is(/^\(:\S+\),?$/, at) ? 1 : words[at] === 'in' && is(/^:/, at + 1) ? 2 : 0;
    // The terminal report puts the task first.
    let end = endOfCall(words, is(TASK, start) && is(ARROW, start + 2) ? start + 1 : start);
    while (is(ARROW, end) && end + 1 < words.length) {
        // An invocation's name lists its arguments, which may look like anything.
        const invocation = is(/^\[\d+\]/, end + 1);
        const complete = (at) => !invocation && is(/[),]$|\s/, at - 1) && is(STARTS_A_NAME, at);
        end = endOfCall(words, end + 1);
        while (end < words.length && !is(ARROW, end) && tailAt(end) === 0 && !complete(end))
            end = endOfCall(words, end);
    }
    return is(/,$/, end - 1) ? end : end + tailAt(end);
}
/** A shell splits `total(int, String)` in two. */
function endOfCall(words, start) {
    if (!/^\S+\([^()\s]*,$/.test(words[start] ?? ''))
        return start + 1;
    let at = start + 1;
    while (/^[^()\s]+,$/.test(words[at] ?? ''))
        at++;
    return /^[^()\s]+\)/.test(words[at] ?? '') ? at + 1 : start + 1;
}
/** A comma parts names, except in a name that has spaces, or among parameters. */
function phrases_listed(text) {
    const names = hasSpaces(text) && !SPACED_LIST.test(text) ? [text] : text.split(/,(?![^()]*\))/);
    return names.filter((name) => name.trim() !== '');
}
/** Outside its parameters. */
function hasSpaces(name) {
    return /\s/.test(name.replace(/\([^()]*\)/g, ''));
}

;// CONCATENATED MODULE: ./src/rerun/request.ts
const MOST_REPEATS = 50;

;// CONCATENATED MODULE: ./src/rerun/tidy.ts
// Turns a test's name, as people type it or paste it, into a selector.
const QUOTED = /^(?:"([^]*)"|'([^]*)'|[“”„]([^]*)[“”]|[‘’‚]([^]*)[‘’]|«([^]*)»)$/;
/** What stands before a name in a report, an annotation or TestNG's part of Gradle's log. */
const tidy_LEAD = /^(?:[\p{So}\uFE0F]+ ?|Flaky: |Gradle suite > Gradle test > )/u;
const tidy_STATUS = / (?:FAILED|PASSED|SKIPPED)$/;
const TASK_AFTER = / (?:in (:[^\s/]+)|\((:[^\s/()]+)\))$/;
const TASK_BEFORE = /^(:[^\s/]+)(?: ?\/ ?| |$)/;
const TASK_WITHOUT_COLON = /^[a-z][\w-]*(?::[a-z][\w-]*)+(?:\/|$)/;
const tidy_SOURCE_FILE = /^(?:[\w./-]*\/)?(\p{Lu}[\p{L}\p{N}_$]*)\.(?:java|kt|groovy|scala)(?::\d+)?$/u;
/** Parameters or an index. After a space they are part of the name. */
const INVOCATION = /(?<=[^\s#])(?:\([^()]*\)|\[\d+\])$/;
const NESTED_CLASS = /^\p{Lu}[\p{L}\p{N}_$]*$/u;
/**
 * Gives `Class`, `Class.method` or `Class#method`, perhaps after `:task/`, or `:task`. Text that is none of
 * these comes back no nearer to one. The time is polynomial, so bound the length of untrusted text first.
 */
function tidySelector(text) {
    const line = text.replace(/[`\u200B\uFEFF]|[^\P{Cc}\s]/gu, '').replace(/\s+/g, ' ');
    let tidy = line;
    for (let before; tidy !== before;) {
        before = tidy;
        tidy = tidyOnce(tidy);
    }
    return tidy;
}
function tidyOnce(text) {
    const bare = unquoted(text.trim().replace(/,$/, '')).replace(tidy_LEAD, '').replace(tidy_STATUS, '');
    if (bare !== text)
        return bare;
    if (TASK_WITHOUT_COLON.test(text))
        return `:${text}`;
    const before = TASK_BEFORE.exec(text);
    const after = TASK_AFTER.exec(text);
    const task = before?.[1] ?? after?.[1] ?? after?.[2];
    const name = tidyName(text.slice(before?.[0].length, after?.index));
    if (task === undefined)
        return name;
    return name === '' ? task : `${task}/${name}`;
}
function unquoted(text) {
    return QUOTED.exec(text)?.slice(1).join('') ?? text;
}
function tidyName(text) {
    const name = unquoted(text);
    const [, type, separator, rest] = /^([^\s#›>]+?)(# ?|::| ?› ?| > |\.(?=["'“‘]))(.+)$/.exec(name) ?? [];
    if (type === undefined || rest === undefined)
        return tidy_SOURCE_FILE.exec(name)?.[1] ?? name.replace(INVOCATION, '').replace(/(?<=^\S*[^\s.])[.#]$/, '');
    if (separator === ' > ')
        return fromGradleLog(unquoted(type), rest.split(' > ').map(unquoted));
    return `${unquoted(type)}#${unquoted(rest).replace(INVOCATION, '')}`;
}
/** Gradle lists the class, its nested classes, the method, and then the invocation. */
function fromGradleLog(type, steps) {
    const method = steps.find((step) => !NESTED_CLASS.test(step));
    if (method === undefined)
        return [type, ...steps].join('.');
    return `${[type, ...steps.slice(0, steps.indexOf(method))].join('.')}#${method}`;
}

;// CONCATENATED MODULE: ./src/rerun/grammar.ts
// What follows `rerun`, in a terminal and in a comment alike.





const MOST_SELECTORS = 50;
const LONGEST_SELECTOR = 500;
/** Keyboards turn two hyphens into a dash. */
const OPTION = /^[-\u2010-\u2015\u2212]+(\p{L}[\p{L}-]*)(?:=([^]*))?$/u;
const SELECTOR = /^(?::[^\s/]+$|(?::[^\s/]+\/)?[\p{L}\p{M}\p{N}_$*]+(?:$|[.#].))/u;
const grammar_FORMS = 'Write Class, pkg.Class, Class.method, a pattern with *, :task or :task/Class.';
/** @param words As a shell splits them. */
function parseRerun(words) {
    const selectors = [];
    const excluded = [];
    let repeat;
    for (const clause of clausesOf(words)) {
        if (clause.option === 'repeat') {
            if (repeat !== undefined)
                throw new UsageError('--repeat is given twice. Give it once.');
            repeat = repeatOf(clause.words.shift());
        }
        const phrases = phrasesOf(clause.words);
        if (clause.option === 'exclude') {
            const last = phrases.findIndex((phrase) => !phrase.continues);
            const names = phrases.splice(0, last < 0 ? phrases.length : last + 1).flatMap((each) => each.names);
            if (names.length === 0)
                throw new UsageError('--exclude needs a selector, as in --exclude SlowTest.');
            excluded.push(...names);
        }
        selectors.push(...phrases.flatMap((phrase) => phrase.names));
        if (selectors.length + excluded.length > MOST_SELECTORS)
            throw new UsageError(`That is more than ${MOST_SELECTORS} selectors. Use a pattern such as pkg.*.`);
    }
    const distinct = (names) => [...new Set(names.map(parseSelector))];
    return { selectors: distinct(selectors), excluded: distinct(excluded), repeat: repeat ?? 1 };
}
/** Tidies it, and refuses what can name no test. */
function parseSelector(text) {
    if (text.length > LONGEST_SELECTOR)
        throw tooLong();
    const selector = tidySelector(text);
    if (!SELECTOR.test(selector))
        throw new UsageError(`\`${selector || text.trim()}\` is not a selector. ${grammar_FORMS}`);
    return selector;
}
function tooLong() {
    return new UsageError(`A selector is longer than ${LONGEST_SELECTOR} characters. Shorten it with *.`);
}
function clausesOf(words) {
    const clauses = [{ option: undefined, words: [] }];
    for (const word of words) {
        if (word.length > LONGEST_SELECTOR * MOST_SELECTORS)
            throw tooLong();
        const [, name, value] = OPTION.exec(word) ?? [];
        const option = name?.toLowerCase();
        if (option === undefined)
            clauses.at(-1)?.words.push(word);
        else if (option === 'exclude' || option === 'repeat')
            clauses.push({ option, words: value ? [value] : [] });
        else if (option === 'tests')
            throw new UsageError('rerun takes tests without --tests, as in rerun :task/Class.method.');
        else
            throw new UsageError(`rerun has no option \`${word}\`. It has --exclude SELECTOR and --repeat N.`);
    }
    return clauses;
}
function repeatOf(word) {
    const times = Number(/^(\d{1,9})[x×]?,?$/i.exec(word ?? '')?.[1]);
    if (times >= 1 && times <= MOST_REPEATS)
        return times;
    const given = word === undefined ? '' : `, not \`${word.slice(0, 40)}\``;
    throw new UsageError(`--repeat takes a whole number from 1 to ${MOST_REPEATS}${given}.`);
}

;// CONCATENATED MODULE: ./src/cli/combinations.ts
// Which options go with which command.

/** What a job brings itself. Everything else is in the plan. */
const BESIDE_A_PLAN = ['plan', 'shard', 'directory', 'gradle', 'store', 'json'];
function checkCombination(command, values, tasks) {
    const problem = problemWith(command, values, tasks);
    if (problem !== undefined)
        throw new UsageError(problem);
}
function problemWith(command, values, tasks) {
    const has = (name) => values[name] !== undefined;
    const blank = ['out', 'plan', 'shard'].find((name) => has(name) && String(values[name]).trim() === '');
    if (blank !== undefined)
        return `--${blank} needs a value. See ripple --help.`;
    const planning = ['out', 'shards'].find(has);
    if (planning !== undefined && command !== 'plan')
        return `Only \`ripple plan\` has --${planning}, as in: ripple plan --out DIR --shards 4`;
    const rerunning = ['tasks', 'exclude', 'repeat', 'only'].find(has);
    if (rerunning === 'tasks' && command !== 'rerun')
        return `Tasks follow the command, as in: ripple ${command} test`;
    if (rerunning !== undefined && command !== 'rerun')
        return `Only \`ripple rerun\` has --${rerunning}. See ripple --help.`;
    if (has('shard') && command !== 'run')
        return 'Only `ripple run` has --shard, as in: ripple run --plan DIR --shard 1. To set their number, use: ripple plan --shards N';
    if (!has('plan')) {
        if (command === 'report')
            return 'Name the folder of the plan, as in: ripple report --plan DIR';
        return has('shard') ? '--shard needs a plan, as in: ripple run --plan DIR --shard 1' : undefined;
    }
    if (command !== 'run' && command !== 'report')
        return 'Only `ripple run` and `ripple report` have --plan. To write one, use: ripple plan --out DIR';
    if (command === 'run' && !has('shard'))
        return 'Name the shard, as in: ripple run --plan DIR --shard 1';
    if (tasks.length > 0)
        return 'With --plan, the tasks come from the plan. Give them to `ripple plan` only.';
    const settled = Object.keys(values).find((name) => !BESIDE_A_PLAN.includes(name));
    return settled && `With --plan, --${settled} comes from the plan. Give it to \`ripple plan\` only.`;
}

;// CONCATENATED MODULE: ./src/cli/default-store.ts



/** The default store of the build in a folder. */
function storeOf(directory, env) {
    return (0,external_node_path_namespaceObject.resolve)(cacheFolder(env), 'ripple', `${(0,external_node_path_namespaceObject.basename)(directory)}-${digestOf([directory]).slice(0, 8)}`);
}
function cacheFolder(env) {
    if (env.XDG_CACHE_HOME)
        return env.XDG_CACHE_HOME;
    if (process.platform === 'win32')
        return env.LOCALAPPDATA ?? (0,external_node_path_namespaceObject.join)((0,external_node_os_namespaceObject.homedir)(), 'AppData', 'Local');
    return (0,external_node_path_namespaceObject.join)((0,external_node_os_namespaceObject.homedir)(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

;// CONCATENATED MODULE: ./src/cli/options.ts










const COMMANDS = ['run', 'plan', 'report', 'rerun', 'why', 'graph'];
const OPTIONS = {
    directory: { type: 'string' },
    gradle: { type: 'string' },
    base: { type: 'string' },
    select: { type: 'string' },
    ignore: { type: 'string', multiple: true },
    'always-run': { type: 'string', multiple: true },
    volatile: { type: 'string', multiple: true },
    scope: { type: 'string' },
    cache: { type: 'string' },
    retries: { type: 'string' },
    shards: { type: 'string' },
    shard: { type: 'string' },
    out: { type: 'string' },
    plan: { type: 'string' },
    tasks: { type: 'string' },
    exclude: { type: 'string', multiple: true },
    repeat: { type: 'string' },
    only: { type: 'boolean' },
    store: { type: 'string' },
    format: { type: 'string' },
    json: { type: 'boolean' },
    help: { type: 'boolean', short: 'h' },
    version: { type: 'boolean', short: 'v' },
};
/** Our own words, and those after `--`. */
function splitAtDashes(argv) {
    const at = argv.indexOf('--');
    return at < 0 ? [[...argv], []] : [argv.slice(0, at), argv.slice(at + 1)];
}
function parseInvocation(argv, env) {
    const [own, forGradle] = splitAtDashes(argv);
    const { values, positionals } = parseStrictly(own);
    if (values.help === true || positionals[0] === 'help')
        return 'help';
    if (values.version === true)
        return 'version';
    const [typed, ...words] = positionals;
    const command = COMMANDS.find((name) => name === typed?.toLowerCase());
    if (!command) {
        const near = typed && options_nearest(typed, COMMANDS);
        const hint = near ? `Did you mean ${near}? Use` : 'Use';
        const problem = typed === undefined ? 'Name a command' : `There is no command "${typed}". ${hint} one of these`;
        throw new UsageError(`${problem}: ${COMMANDS.join(', ')}. For example: ripple run check. See ripple --help.`);
    }
    const selector = command === 'why' ? words.shift() : '';
    if (selector === undefined)
        throw new UsageError('Name a task or a test class, as in: ripple why CartTest');
    if (values.format !== undefined && command !== 'graph')
        throw new UsageError('Only `ripple graph` has --format. For JSON, use --json.');
    checkCombination(command, values, words);
    const tasks = command === 'rerun' ? splitWords('--tasks', values.tasks ?? '') : words;
    const rerunWords = [
        ...words,
        ...(values.exclude ?? []).flatMap((selector) => ['--exclude', selector]),
        ...(values.repeat === undefined ? [] : ['--repeat', values.repeat]),
    ];
    const list = (name) => splitList(`--${name}`, values[name]?.join('\n') ?? '');
    const given = (value) => (value?.trim() ? value : undefined);
    // A shell leaves the tilde of --store=~/x alone.
    const path = (value) => given(value)?.replace(/^~(?=$|[/\\])/, () => (0,external_node_os_namespaceObject.homedir)());
    const directory = (0,external_node_path_namespaceObject.resolve)(path(values.directory) ?? DEFAULTS.directory);
    const planDir = path(values.out ?? values.plan);
    return {
        command,
        selector,
        defaultTasks: tasks.length === 0,
        format: parseChoice('--format', values.format, ['text', 'mermaid']) ?? 'text',
        store: (0,external_node_path_namespaceObject.resolve)(path(values.store) ?? storeOf(directory, env)),
        defaultStore: given(values.store) === undefined,
        planDir: planDir === undefined ? undefined : (0,external_node_path_namespaceObject.resolve)(planDir),
        shard: parseShard('--shard', values.shard),
        request: {
            tasks: tasks.length > 0 ? tasks : DEFAULTS.tasks,
            arguments: forGradle,
            directory,
            gradle: executableFrom(path(values.gradle), '.'),
            base: given(values.base)?.trim(),
            select: parseChoice('--select', values.select, SELECT_VALUES) ?? DEFAULTS.select,
            target: undefined,
            cache: parseChoice('--cache', values.cache, CACHE_VALUES) ?? DEFAULTS.cache,
            retries: parseRetries('--retries', values.retries),
            shards: parseShards('--shards', values.shards),
            ignore: list('ignore'),
            alwaysRun: list('always-run'),
            volatile: list('volatile'),
            scope: given(values.scope)?.trim() ?? 'terminal',
            logic: [],
            rerun: command === 'rerun' ? { ...parseRerun(rerunWords), only: values.only } : undefined,
            notes: [],
        },
    };
}
function options_nearest(typed, names) {
    const near = (0,mod/* closest */.kp)(typed.toLowerCase(), names);
    return typed.length > 2 && (0,mod/* distance */.Io)(typed.toLowerCase(), near) <= 2 ? near : undefined;
}
function parseStrictly(args) {
    for (const token of (0,external_node_util_namespaceObject.parseArgs)({ args, options: OPTIONS, strict: false, tokens: true }).tokens) {
        if (token.kind !== 'option')
            continue;
        const { name, rawName, value, inlineValue } = token;
        if (!Object.hasOwn(OPTIONS, name)) {
            // The parser takes `-base` for four letters.
            const word = rawName.startsWith('--') ? rawName : (args[token.index]?.split('=', 1)[0] ?? rawName);
            const near = options_nearest(word.replace(/^-+/, ''), Object.keys(OPTIONS));
            const hint = near && !/^(-[PD]|--tests$)/.test(word)
                ? `Did you mean --${near}?`
                : `If it is Gradle's, put it after --, as in: ripple run -- ${word}`;
            throw new UsageError(`There is no option ${word}. ${hint}`);
        }
        const takesValue = OPTIONS[name].type === 'string';
        if (takesValue && (value === undefined || (!inlineValue && value.startsWith('-'))))
            throw new UsageError(`${rawName} needs a value. See ripple --help.`);
        if (!takesValue && value !== undefined)
            throw new UsageError(`${rawName} takes no value.`);
    }
    return (0,external_node_util_namespaceObject.parseArgs)({ args, options: OPTIONS, allowPositionals: true });
}

;// CONCATENATED MODULE: ./src/cli/shard-text.ts
// What `ripple plan` says about the jobs of a plan.



function shardLines(plan, { shards, after }) {
    const line = (title, share) => {
        const { tasks } = within(plan, ownedIn(share));
        const classes = sum(tasks.map((task) => task.classes?.length ?? 0));
        return `  ${title}: ${words_count(tasks.length, 'task')} and ${words_count(classes, 'test class')}, about ${duration(share.estimatedMs)}\n`;
    };
    return [
        ...shards.map((share, at) => line(`Shard ${at + 1}`, share)),
        after ? line('Report', after) : '',
    ].join('');
}
function nextSteps(dir, { shards }) {
    const which = shards.length === 1 ? '1' : `N, for N from 1 to ${shards.length}`;
    const run = shards.length === 0 ? '' : `  ripple run --plan ${dir} --shard ${which}\n`;
    return `\nThe plan has ${words_count(shards.length, 'shard')}. Next:\n${run}  ripple report --plan ${dir}\n`;
}

;// CONCATENATED MODULE: ./src/cli/main.ts














const say = (line) => process.stderr.write(`${printable(line)}\n`);
const progress = {
    stage: (text) => say(`▸ ${text}`),
    note: (text) => say(`  ${text}`),
    task: (heading) => say(`  ${heading}`),
    output: (line) => say(`  ${line}`),
    warn: (text) => say(`Warning: ${text}`),
};
/** Results go to standard output, progress and errors to standard error. Resolves to the exit status. */
async function main(argv) {
    const json = splitAtDashes(argv)[0].includes('--json');
    const result = await answer(argv).catch(failed);
    process.stdout.write(json ? `${JSON.stringify(result.json, undefined, 2)}\n` : result.text);
    return result.status;
}
async function answer(argv) {
    const invocation = parseInvocation(argv, process.env);
    if (invocation === 'help')
        return { status: 0, json: { help: HELP }, text: HELP };
    if (invocation === 'version')
        return { status: 0, json: { version: VERSION }, text: `${VERSION}\n` };
    const store = new FolderStore(await storeFor(invocation));
    return untilSignalled((signal) => perform(invocation, { store, progress, env: process.env, signal, terminal: true }));
}
/** The jobs of a plan use the store of the planned build, wherever in the repository they are started. */
async function storeFor({ command, store, defaultStore, planDir, request }) {
    if (!defaultStore || planDir === undefined || command === 'plan')
        return store;
    return storeOf(await plannedDirectory(planDir, request.directory), process.env);
}
async function perform(invocation, host) {
    const { command, request, selector, format, planDir, shard } = invocation;
    if (planDir !== undefined) {
        if (command === 'plan')
            return written(planDir, await planInto(planDir, request, host));
        const job = { arguments: request.arguments, directory: request.directory, gradle: request.gradle };
        if (shard === undefined)
            return reported(await reportOn(planDir, { ...job, attempt: 1 }, host));
        const attempt = (await lastAttempt(planDir, shard)) + 1;
        return reported(await runShard(planDir, shard, { ...job, attempt }, host));
    }
    if (command === 'run')
        return reported(await runAll(request, host));
    if (command === 'rerun') {
        const tasks = (invocation.defaultTasks ? await latestTasks(request, host) : undefined) ?? request.tasks;
        return reported(await runAll({ ...request, tasks }, host));
    }
    if (command === 'why') {
        const found = await why(selector, request, host);
        if (found.failure)
            return planned(found);
        const { answers, nearest } = found;
        const text = answers.length > 0
            ? renderAnswers(answers)
            : renderNoAnswer(selector, request.tasks, found.plan, nearest);
        return { status: answers.length > 0 ? 0 : 1, json: { version: 1, answers, nearest }, text };
    }
    const found = await preview(request, host);
    if (command === 'plan' || found.failure)
        return planned(found);
    const tasks = affectedGraph(found.plan);
    return {
        status: 0,
        json: { version: 1, tasks },
        text: format === 'mermaid' ? graphAsMermaid(tasks) : graphAsText(tasks),
    };
}
function reported(report) {
    return { status: report.conclusion === 'success' ? 0 : 1, json: report, text: renderReport(report) };
}
function planned({ plan, failure, sharding }) {
    return {
        status: failure ? 1 : 0,
        json: planAsJson(plan, failure, sharding),
        text: renderPlan(plan, failure) + (sharding.shards.length > 1 ? shardLines(plan, sharding) : ''),
    };
}
function written(dir, found) {
    const result = planned(found);
    return { ...result, text: result.text + nextSteps(dir, found.sharding) };
}
function failed(error) {
    say(fault_explain(error));
    return { status: statusOf(error), json: { version: 1, error: messageOf(error) }, text: '' };
}


/***/ }),

/***/ 317:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");

/***/ }),

/***/ 896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(486);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
