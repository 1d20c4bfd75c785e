// What browsers' translators do to a page. The "translation" turns a to z into circled letters, and can be undone.

export const untranslated = (text) => text.replace(/[Ⓐ-ⓩ]/g, (letter) => letter.normalize('NFKC'));

/** Runs in the page. Like the real ones, it goes on to translate whatever appears later. */
export function startTranslator(manner) {
  const translated = (text) =>
    text.replace(/[a-z]/gi, (letter) =>
      String.fromCharCode(letter.charCodeAt(0) + (letter < 'a' ? 9333 : 9327)),
    );

  const rewrite = {
    // Chrome joins neighbouring text nodes and puts two font elements in their place.
    replacing(parent) {
      parent.normalize();
      for (const node of [...parent.childNodes].filter((child) => child instanceof Text)) {
        const font = document.createElement('font');
        font.appendChild(document.createElement('font')).textContent = translated(node.data);
        parent.replaceChild(font, node);
      }
    },
    // Firefox takes out all children and puts them back, with the text nodes reused in turn and the surplus dropped.
    // Edge rewrites in place too. Here the last words of an inline element also move out of it, as word order may ask.
    reusing(parent) {
      const spare = [...parent.childNodes].filter((child) => child instanceof Text);
      const copy = [...parent.childNodes].map((child) => (child instanceof Text ? child.data : child));
      parent.replaceChildren();
      for (const child of copy) {
        if (typeof child !== 'string') parent.append(child);
        else if (parent.lastChild instanceof Text) parent.lastChild.data += translated(child);
        else parent.append(Object.assign(spare.shift(), { data: translated(child) }));
      }
      const isInSentence =
        parent.parentElement.closest('[data-sentence]') && getComputedStyle(parent).display === 'inline';
      if (isInSentence && parent.childNodes.length > 1 && parent.lastChild instanceof Text)
        parent.after(parent.lastChild);
    },
  }[manner];

  function translate() {
    const parents = new Set();
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    for (let node; (node = walker.nextNode());)
      if (/[a-z]/i.test(node.data) && !node.parentElement.closest('[translate=no], textarea, noscript'))
        parents.add(node.parentElement);
    parents.forEach(rewrite);
  }
  translate();
  new MutationObserver(translate).observe(document.body, {
    subtree: true,
    childList: true,
    characterData: true,
  });
}
