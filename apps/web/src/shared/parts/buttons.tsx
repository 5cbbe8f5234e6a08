import { Anchor, Button, type ButtonProps } from '@mantine/core';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Link } from 'wouter';
import { useDialogs } from './dialog.tsx';

interface Props extends ButtonProps {
  readonly icon?: LucideIcon;
}

export const SmallButton = Button.withProps({ size: 'xs', variant: 'default' });

/** A button that looks like a link. */
export const TextButton = (props: ComponentProps<'button'>) => (
  <Anchor component="button" type="button" fz="inherit" ta="left" {...props} />
);

export const LinkButton = ({ icon: Icon, ...props }: Props & { href: string }) => (
  <Button component={Link} variant="default" leftSection={Icon && <Icon />} {...props} />
);

export function DialogButton({ icon: Icon, dialog, ...props }: Props & { dialog: ReactNode }) {
  const { open } = useDialogs();
  return (
    <Button
      variant="default"
      leftSection={Icon && <Icon />}
      aria-haspopup="dialog"
      onClick={() => open(dialog)}
      {...props}
    />
  );
}
