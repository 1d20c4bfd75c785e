/** The page with the address of a published copy written into it, for Copy link to use. */
export function withPublicAddress(html: string, address: string | undefined): string {
  if (!address) return html;
  if (!/^https?:\/\//.test(address) || !URL.canParse(address)) {
    throw new Error(
      `LEXBOUNDS_PUBLIC_URL must be an address that starts with https:// or http://, not "${address}".`,
    );
  }
  const escaped = new URL(address).href.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  return html.replace(/(?<=name="lexbounds-public-url" content=")[^"]*/, () => escaped);
}
