/* global OfficeExtension, Word */

/**
 * Runs in the pane after Word's part of office.js. The packaged runtime stops at about WordApi 1.3, so every later
 * class, member and enum is added here from the typings, with the runtime's own helpers. Their wire names are ours.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
function addNewerMembers({ classes, enums }) {
  const { BatchApiHelper, ClientObject, GenericEventHandlers, Utility } = OfficeExtension;
  const wireName = (name) => name.charAt(0).toUpperCase() + name.slice(1);
  const isCollection = (name) => "items" in classes[name];
  const kept = (object) => (object.m_newerMembers ??= {});

  function newClass(name) {
    return class extends ClientObject {
      get _className() {
        return name;
      }
      get _isCollection() {
        return isCollection(name);
      }
      _handleResult(value) {
        super._handleResult(value);
        this._handleIdResult(value);
      }
      _handleIdResult(value) {
        super._handleIdResult(value);
        this._ReferenceId = value?._ReferenceId ?? this._ReferenceId;
      }
      _KeepReference() {
        BatchApiHelper.invokeMethod(this, "_KeepReference", 1, [], 4, 0);
      }
      load(options) {
        return Utility.load(this, options);
      }
      track() {
        this.context.trackedObjects.add(this);
        return this;
      }
      untrack() {
        this.context.trackedObjects.remove(this);
        return this;
      }
      toJSON() {
        return kept(this);
      }
    };
  }

  function describe(className, name, { kind, gives }) {
    const wire = wireName(name);
    if (kind === "method") {
      const operation = /^get/.test(name) ? 1 : 0;
      return {
        writable: true,
        value(...values) {
          if (!gives) return BatchApiHelper.invokeMethod(this, wire, operation, values, 0, 0);
          return BatchApiHelper.createMethodObject(
            Word[gives],
            this,
            wire,
            operation,
            values,
            isCollection(gives),
            true,
            null,
            0,
          );
        },
      };
    }
    if (kind === "event") {
      return {
        get() {
          return (kept(this)[name] ??= new GenericEventHandlers(this.context, this, name, {
            eventType: name,
            getTargetIdFunc: () => "",
            registerFunc: () => BatchApiHelper.invokeMethod(this, wire, 1, [true], 0, 0),
            unregisterFunc: () => BatchApiHelper.invokeMethod(this, wire, 1, [false], 0, 0),
            eventArgsTransformFunc: (event) => Promise.resolve(event),
          }));
        },
      };
    }
    if (kind === "object" && name !== "items") {
      return {
        get() {
          return (kept(this)[name] ??= BatchApiHelper.createPropertyObject(
            Word[gives],
            this,
            wire,
            isCollection(gives),
            4,
          ));
        },
      };
    }
    return {
      get() {
        Utility.throwIfNotLoaded(name, kept(this)[name], className, this._isNull);
        return kept(this)[name];
      },
      set(value) {
        kept(this)[name] = value;
        BatchApiHelper.invokeSetProperty(this, wire, value, 0);
      },
    };
  }

  function extend(className) {
    const { prototype } = Word[className];
    const added = Object.entries(classes[className]).filter(([name]) => !(name in prototype));
    for (const [name, member] of added) Object.defineProperty(prototype, name, describe(className, name, member));
    const handleResult = prototype._handleResult;
    prototype._handleResult = function (value) {
      handleResult.call(this, value);
      if (!value) return;
      for (const [name, { kind, gives }] of added) {
        const loaded = value[name === "items" ? "_Items" : wireName(name)];
        if (loaded === undefined) continue;
        if (name === "items") {
          kept(this).items = loaded.map((data, index) => {
            const item = BatchApiHelper.createChildItemObject(Word[gives], false, this, data, index);
            item._handleResult(data);
            return item;
          });
        } else if (kind === "object") this[name]._handleResult(loaded);
        else kept(this)[name] = name === "date" ? new Date(loaded) : loaded;
      }
    };
  }

  for (const name in enums) Word[name] = { ...enums[name], ...Word[name] };
  // Word.Style was once an enum.
  for (const name in classes) if (typeof Word[name] !== "function") Word[name] = newClass(name);
  for (const name in classes) extend(name);
}
