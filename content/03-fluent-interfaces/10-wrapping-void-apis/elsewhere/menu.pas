{$mode objfpc}
type
  TMenu = object
    procedure AddItem(Caption: string);
  end;

procedure TMenu.AddItem(Caption: string);
begin
  WriteLn(Caption);
end;

var
  ContextMenu: TMenu;
begin
  with ContextMenu do
  begin
    AddItem('Undo');
    AddItem('Redo');
  end;
end.
