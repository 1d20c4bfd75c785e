import { useRef, type ReactNode } from 'react';

interface FileButtonProps {
  readonly className?: string;
  readonly onFile: (file: File) => void;
  readonly children: ReactNode;
}

export function FileButton({ className, onFile, children }: FileButtonProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" className={className} onClick={() => input.current?.click()}>
        {children}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0]);
          // Otherwise choosing the same file again, once it has been mended, would do nothing.
          target.value = '';
        }}
      />
    </>
  );
}
